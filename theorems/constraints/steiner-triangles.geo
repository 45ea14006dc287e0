theorem "Steiner's theorem on equilateral triangles"
# Equilateral triangles stand outside a triangle on its sides; the segments from their apexes to the opposite
# corners are equal and concurrent.
point A, B, C
point P where opposite_sides(P, A, line(B, C)) and dist(B, P) = dist(P, C) = dist(C, B)
point Q where opposite_sides(Q, B, line(C, A)) and dist(C, Q) = dist(Q, A) = dist(A, C)
point R where opposite_sides(R, C, line(A, B)) and dist(A, R) = dist(R, B) = dist(B, A)
prove dist(A, P) = dist(B, Q) = dist(C, R) and concurrent(line(A, P), line(B, Q), line(C, R))
