;; The loops of sums.ts and operations.ts. `Loops` in arena.ts has the rules.
(module
  (import "arena" "memory" (memory 1))

  ;; `sumLanes` in sums.ts, eight points at a time. `lanes` lists their offsets, and `factors` holds the sum's offset and
  ;; then a weight for each.
  (func (export "sum") (param $out i32) (param $lanes i32) (param $lanesEnd i32) (param $factors i32) (param $end i32)
    (local $i i32) (local $lane i32) (local $factor i32) (local $at i32) (local $weight v128)
    (local $a v128) (local $b v128) (local $c v128) (local $d v128)
    (loop $line
      (local.set $a (local.tee $b (local.tee $c (local.tee $d (v128.load64_splat (local.get $factors))))))
      (local.set $lane (local.get $lanes))
      (local.set $factor (local.get $factors))
      (loop $term
        (local.set $at (i32.add (i32.load (local.get $lane)) (local.get $i)))
        (local.set $weight (v128.load64_splat (local.tee $factor (i32.add (local.get $factor) (i32.const 8)))))
        (local.set $a (f64x2.add (local.get $a) (f64x2.mul (v128.load (local.get $at)) (local.get $weight))))
        (local.set $b (f64x2.add (local.get $b) (f64x2.mul (v128.load offset=16 (local.get $at)) (local.get $weight))))
        (local.set $c (f64x2.add (local.get $c) (f64x2.mul (v128.load offset=32 (local.get $at)) (local.get $weight))))
        (local.set $d (f64x2.add (local.get $d) (f64x2.mul (v128.load offset=48 (local.get $at)) (local.get $weight))))
        (br_if $term (i32.lt_u (local.tee $lane (i32.add (local.get $lane) (i32.const 4))) (local.get $lanesEnd))))
      (v128.store (local.tee $at (i32.add (local.get $out) (local.get $i))) (local.get $a))
      (v128.store offset=16 (local.get $at) (local.get $b))
      (v128.store offset=32 (local.get $at) (local.get $c))
      (v128.store offset=48 (local.get $at) (local.get $d))
      (br_if $line (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 64))) (local.get $end)))))

  ;; The next six are in operations.ts.
  (func (export "product") (param $out i32) (param $end i32) (param $a i32) (param $b i32)
    (local $i i32)
    (loop $pair
      (i32.add (local.get $out) (local.get $i))
      (v128.load (i32.add (local.get $a) (local.get $i)))
      (f64x2.mul (v128.load (i32.add (local.get $b) (local.get $i))))
      (v128.store)
      (br_if $pair (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 16))) (local.get $end)))))

  (func (export "blend") (param $out i32) (param $end i32) (param $a i32) (param $b i32) (param $t i32)
    (local $i i32) (local $share v128)
    (loop $pair
      (i32.add (local.get $out) (local.get $i))
      (local.set $share (v128.load (i32.add (local.get $t) (local.get $i))))
      (f64x2.mul (v128.load (i32.add (local.get $a) (local.get $i))) (f64x2.sub (v128.const f64x2 1 1) (local.get $share)))
      (f64x2.add (f64x2.mul (v128.load (i32.add (local.get $b) (local.get $i))) (local.get $share)))
      (v128.store)
      (br_if $pair (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 16))) (local.get $end)))))

  (func (export "absolute") (param $out i32) (param $end i32) (param $a i32)
    (local $i i32)
    (loop $pair
      (i32.add (local.get $out) (local.get $i))
      (f64x2.abs (v128.load (i32.add (local.get $a) (local.get $i))))
      (v128.store)
      (br_if $pair (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 16))) (local.get $end)))))

  (func (export "limited") (param $out i32) (param $end i32) (param $a i32) (param $low f64) (param $high f64)
    (local $i i32)
    (loop $pair
      (i32.add (local.get $out) (local.get $i))
      (f64x2.pmax (v128.load (i32.add (local.get $a) (local.get $i))) (f64x2.splat (local.get $low)))
      (f64x2.pmin (f64x2.splat (local.get $high)))
      (v128.store)
      (br_if $pair (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 16))) (local.get $end)))))

  (func (export "rising") (param $out i32) (param $end i32) (param $a i32) (param $low f64) (param $high f64)
    (local $i i32) (local $t v128)
    (loop $pair
      (i32.add (local.get $out) (local.get $i))
      (f64x2.sub (v128.load (i32.add (local.get $a) (local.get $i))) (f64x2.splat (local.get $low)))
      (local.set $t (f64x2.div (f64x2.splat (f64.sub (local.get $high) (local.get $low)))))
      (f64x2.pmax (v128.const f64x2 0 0) (f64x2.pmin (v128.const f64x2 1 1) (local.get $t)))
      (v128.store)
      (br_if $pair (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 16))) (local.get $end)))))

  (func (export "eased") (param $out i32) (param $end i32) (param $a i32) (param $low f64) (param $high f64)
    (local $i i32) (local $t v128)
    (loop $pair
      (i32.add (local.get $out) (local.get $i))
      (f64x2.sub (v128.load (i32.add (local.get $a) (local.get $i))) (f64x2.splat (local.get $low)))
      (local.set $t (f64x2.div (f64x2.splat (f64.sub (local.get $high) (local.get $low)))))
      (local.set $t (f64x2.pmax (v128.const f64x2 0 0) (f64x2.pmin (v128.const f64x2 1 1) (local.get $t))))
      (f64x2.mul (local.get $t) (local.get $t))
      (f64x2.mul (f64x2.sub (v128.const f64x2 3 3) (f64x2.add (local.get $t) (local.get $t))))
      (v128.store)
      (br_if $pair (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 16))) (local.get $end))))))
