theorem "Watt's curve"
# The midpoint of the middle bar of a linkage of three traces a sextic.
A = (-2, 0)
B = (2, 0)
point P on circle(A, 2)
Q = meet(circle(P, 2), circle(B, 2))
T = midpoint(P, Q)
prove dist(T, P) = 1
locus T
