(set-logic NRA) ; a comment
(declare-const a Real) (declare-fun |b c| () Real) (declare-const p Bool)
(define-fun twice ((x Real)) Real (* 2.5 x))
(push 1)
(assert (forall ((x Real)) (let ((y (/ x a))) (=> (and p (distinct x 0)) (> (+ (^ y 2) (twice |b c|)) (ite p (- 1) (abs x)))))))
(check-sat)
(pop 1)
(assert (exists ((x Real)) (xor (= (* x x) a) (not (<= x a 3)))))
