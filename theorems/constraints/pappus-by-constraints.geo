theorem "Pappus's theorem, by constraints"
# For three points in order on each of two lines, the cross joins meet in three collinear points.
point A, C, D, F
point B on segment(A, C)
point E on segment(D, F)
point X where between(A, X, E) and X on line(B, D)
point Y where between(A, Y, F) and Y on line(C, D)
point Z where between(B, Z, F) and Z on line(C, E)
prove collinear(X, Y, Z)
