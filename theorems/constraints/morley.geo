theorem "Morley's trisector theorem"
# The trisectors next to each side of a triangle meet in the corners of an equilateral triangle.
point A, B, C
point X where inside(X, A, B, C)
assume 3 * angle(C, B, X) = angle(C, B, A) and 3 * angle(B, C, X) = angle(B, C, A)
point Y where inside(Y, A, B, C)
assume 3 * angle(A, C, Y) = angle(A, C, B) and 3 * angle(C, A, Y) = angle(C, A, B)
point Z where inside(Z, A, B, C)
assume 3 * angle(B, A, Z) = angle(B, A, C) and 3 * angle(A, B, Z) = angle(A, B, C)
prove dist(X, Y) = dist(Y, Z) = dist(Z, X)
