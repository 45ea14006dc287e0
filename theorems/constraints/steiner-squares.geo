theorem "Steiner's theorem on squares"
# Squares stand outside a triangle on CA and CB. The midpoint of the two corners next to A and B makes a right
# isosceles triangle with A and B.
point A, B, C
point D where opposite_sides(D, B, line(A, C)) and dist(A, D) = dist(A, C) and dot(A, D, A, C) = 0
point E where opposite_sides(E, A, line(B, C)) and dist(B, E) = dist(B, C) and dot(B, E, B, C) = 0
F = translate(C, A, D)
G = translate(C, B, E)
assume area(A, C, F, D) > 0 and area(B, C, G, E) > 0
M = midpoint(D, E)
prove dist(M, A) = dist(M, B) and perpendicular(line(M, A), line(M, B))
