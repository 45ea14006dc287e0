theorem "Apollonius' circle with three external contacts"
# A circle whose center is as far from each of three others as the radii add up to touches all three.
point A, B, C
number a, b, c where a > 0 and b > 0 and c > 0
assume dist(A, B) > a + b and dist(B, C) > b + c and dist(C, A) > c + a
first = circle(A, a)
second = circle(B, b)
third = circle(C, c)
point X
number r where r > 0
assume dist(X, A) = r + a and dist(X, B) = r + b and dist(X, C) = r + c
k = circle(X, r)
prove tangent(k, first) and tangent(k, second) and tangent(k, third)
