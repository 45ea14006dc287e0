theorem "Lemniscate of Bernoulli"
# The product of the distances from two points is the square of half their distance.
F = (-1, 0)
G = (1, 0)
point P where dist(P, F)^2*dist(P, G)^2 = 1
prove (P.x^2 + P.y^2)^2 = 2*(P.x^2 - P.y^2)
locus P
