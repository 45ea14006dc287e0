theorem "Napoleon's theorem, by constraints"
# The centers of equilateral triangles that stand outside a triangle on its sides form an equilateral triangle.
point A, B, C
point P where opposite_sides(P, A, line(B, C)) and dist(B, P) = dist(P, C) = dist(C, B)
point Q where opposite_sides(Q, B, line(C, A)) and dist(C, Q) = dist(Q, A) = dist(A, C)
point R where opposite_sides(R, C, line(A, B)) and dist(A, R) = dist(R, B) = dist(B, A)
X = centroid(B, P, C)
Y = centroid(C, Q, A)
Z = centroid(A, R, B)
prove dist(X, Y) = dist(Y, Z) = dist(Z, X)
