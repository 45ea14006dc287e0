theorem "Circle of Apollonius, as a locus"
# The points twice as far from A as from B make a circle.
A = (0, 0)
B = (3, 0)
point P where dist(P, A) = 2*dist(P, B)
prove dist(P, (4, 0)) = 2
locus P
