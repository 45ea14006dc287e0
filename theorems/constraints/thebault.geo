theorem "The Thébault–Taylor theorem"
# Two circles touch a cevian, the side that it meets and, from inside, the circumcircle. Their centers are in
# line with the incenter.
point A, B, C
point D on segment(A, B)
k = circumcircle(A, B, C)
point U where same_side(U, C, line(A, B)) and same_side(U, A, line(C, D))
assume dist(U, line(A, B)) = dist(U, line(C, D)) = radius(k) - dist(center(k), U)
point V where same_side(V, C, line(A, B)) and same_side(V, B, line(C, D))
assume dist(V, line(A, B)) = dist(V, line(C, D)) = radius(k) - dist(center(k), V)
first = circle(U, foot(U, line(A, B)))
second = circle(V, foot(V, line(A, B)))
I = incenter(A, B, C)
prove collinear(U, I, V)
