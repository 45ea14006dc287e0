theorem "Paterson's theorem on isosceles triangles"
# Similar isosceles triangles stand outside a triangle on its sides; the lines from their apexes to the opposite
# corners are concurrent.
point A, B, C
point P where opposite_sides(P, A, line(B, C)) and dist(P, B) = dist(P, C)
point Q where dist(Q, C) = dist(Q, A) and directed_angle(A, C, Q) = directed_angle(C, B, P)
point R where dist(R, A) = dist(R, B) and directed_angle(B, A, R) = directed_angle(C, B, P)
prove concurrent(line(A, P), line(B, Q), line(C, R))
