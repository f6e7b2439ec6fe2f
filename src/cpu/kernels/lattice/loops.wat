;; The loops of value and Perlin noise. `Loops` in ../arena.ts has the rules.
(module
  (import "arena" "memory" (memory 1))

  ;; `spreadRow` in lines.ts, one column at a time. A corner takes 40 bytes.
  ;; `along` and `across` are where those two slopes lie in a corner.
  (func (export "spreadRow")
    (param $before i32) (param $basis i32) (param $value i32) (param $slope i32)
    (param $along i32) (param $across i32) (param $end i32) (param $corners i32)
    (local $i i32) (local $near i32) (local $at i32) (local $nearWeight f64) (local $farWeight f64)
    (loop $column
      (local.set $near (i32.add (local.get $corners) (i32.mul (i32.load (local.get $before)) (i32.const 40))))
      (local.set $nearWeight (f64.load (local.get $basis)))
      (local.set $farWeight (f64.load offset=16 (local.get $basis)))

      (local.set $at (i32.add (local.get $near) (local.get $along)))
      (f64.store (i32.add (local.get $value) (local.get $i))
        (f64.add
          (f64.add
            (f64.mul (f64.load (local.get $near)) (local.get $nearWeight))
            (f64.mul (f64.load (local.get $at)) (f64.load offset=8 (local.get $basis))))
          (f64.add
            (f64.mul (f64.load offset=40 (local.get $near)) (local.get $farWeight))
            (f64.mul (f64.load offset=40 (local.get $at)) (f64.load offset=24 (local.get $basis))))))

      (local.set $at (i32.add (local.get $near) (local.get $across)))
      (f64.store (i32.add (local.get $slope) (local.get $i))
        (f64.add
          (f64.mul (f64.load (local.get $at)) (local.get $nearWeight))
          (f64.mul (f64.load offset=40 (local.get $at)) (local.get $farWeight))))

      (local.set $before (i32.add (local.get $before) (i32.const 4)))
      (local.set $basis (i32.add (local.get $basis) (i32.const 32)))
      (br_if $column (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 8))) (local.get $end)))))

  ;; `stretch` in squares.ts, with the point `i` counted in bytes.
  (func (export "stretch")
    (param $xs i32) (param $ys i32) (param $out i32) (param $k i32) (param $end i32) (param $square i32) (param $i i32)
    (result i32)
    (local $cellX v128) (local $cellY v128) (local $x v128) (local $y v128) (local $wx v128) (local $wy v128)
    (local $inside i32) (local $forced i32)
    (local.set $cellX (f64x2.floor (f64x2.mul
      (v128.load64_splat (i32.add (local.get $xs) (local.get $i))) (v128.load64_splat offset=0 (local.get $k)))))
    (local.set $cellY (f64x2.floor (f64x2.mul
      (v128.load64_splat (i32.add (local.get $ys) (local.get $i))) (v128.load64_splat offset=8 (local.get $k)))))
    ;; The first point counts as inside even if it is NaN.
    (local.set $forced (i32.const 1))
    (loop $pair
      (f64x2.mul (v128.load (i32.add (local.get $xs) (local.get $i))) (v128.load64_splat offset=0 (local.get $k)))
      (local.set $x (f64x2.sub (local.get $cellX)))
      (f64x2.mul (v128.load (i32.add (local.get $ys) (local.get $i))) (v128.load64_splat offset=8 (local.get $k)))
      (local.set $y (f64x2.sub (local.get $cellY)))
      ;; A bit for each of the two points.
      (v128.and
        (f64x2.ge (f64x2.pmin (local.get $x) (local.get $y)) (v128.const f64x2 0 0))
        (f64x2.lt (f64x2.pmax (local.get $x) (local.get $y)) (v128.const f64x2 1 1)))
      (local.set $inside (i32.or (i64x2.bitmask) (local.get $forced)))
      (if (i32.eqz (i32.and (local.get $inside) (i32.const 1))) (then (return (local.get $i))))
      ;; The weights.
      (f64x2.mul (local.get $x) (v128.load64_splat offset=48 (local.get $k)))
      (f64x2.mul (f64x2.add (v128.load64_splat offset=40 (local.get $k))) (local.get $x))
      (f64x2.mul (f64x2.add (v128.load64_splat offset=32 (local.get $k))) (local.get $x))
      (f64x2.mul (f64x2.add (v128.load64_splat offset=24 (local.get $k))) (local.get $x))
      (f64x2.mul (f64x2.add (v128.load64_splat offset=16 (local.get $k))) (local.get $x))
      (local.set $wx)
      (f64x2.mul (local.get $y) (v128.load64_splat offset=48 (local.get $k)))
      (f64x2.mul (f64x2.add (v128.load64_splat offset=40 (local.get $k))) (local.get $y))
      (f64x2.mul (f64x2.add (v128.load64_splat offset=32 (local.get $k))) (local.get $y))
      (f64x2.mul (f64x2.add (v128.load64_splat offset=24 (local.get $k))) (local.get $y))
      (f64x2.mul (f64x2.add (v128.load64_splat offset=16 (local.get $k))) (local.get $y))
      (local.set $wy)
      ;; a + b·wx
      (i32.add (local.get $out) (local.get $i))
      (f64x2.add (v128.load64_splat offset=0 (local.get $square))
        (f64x2.mul (v128.load64_splat offset=8 (local.get $square)) (local.get $x)))
      (f64x2.add (f64x2.mul (v128.load64_splat offset=16 (local.get $square)) (local.get $y)))
      (f64x2.add (v128.load64_splat offset=24 (local.get $square))
        (f64x2.mul (v128.load64_splat offset=32 (local.get $square)) (local.get $x)))
      (f64x2.add (f64x2.mul (v128.load64_splat offset=40 (local.get $square)) (local.get $y)))
      (f64x2.add (f64x2.mul (local.get $wx)))
      ;; + (c + d·wx)·wy
      (f64x2.add (v128.load64_splat offset=48 (local.get $square))
        (f64x2.mul (v128.load64_splat offset=56 (local.get $square)) (local.get $x)))
      (f64x2.add (f64x2.mul (v128.load64_splat offset=64 (local.get $square)) (local.get $y)))
      (f64x2.add (v128.load64_splat offset=72 (local.get $square))
        (f64x2.mul (v128.load64_splat offset=80 (local.get $square)) (local.get $x)))
      (f64x2.add (f64x2.mul (v128.load64_splat offset=88 (local.get $square)) (local.get $y)))
      (f64x2.add (f64x2.mul (local.get $wx)))
      (v128.store (f64x2.add (f64x2.mul (local.get $wy))))
      (if (i32.eq (local.get $inside) (i32.const 1)) (then (return (i32.add (local.get $i) (i32.const 8)))))
      (local.set $forced (i32.const 0))
      (br_if $pair (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 16))) (local.get $end))))
    (local.get $end)))
