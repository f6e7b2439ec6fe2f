;; The hottest loops, two points at a time. Each gives the same bits as its JavaScript twin.
;; Arguments are byte offsets, and `end` is the length of a lane in bytes. A loop may run on to the end of a cache
;; line, or one number past its own end: arrays have room for that.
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
    (local $i i32)
    (loop $pair
      (i32.add (local.get $out) (local.get $i))
      (v128.const f64x2 0 0)
      (v128.const f64x2 1 1)
      (f64x2.sub (v128.load (i32.add (local.get $a) (local.get $i))) (f64x2.splat (local.get $low)))
      (f64x2.div (f64x2.splat (f64.sub (local.get $high) (local.get $low))))
      (f64x2.pmin)
      (f64x2.pmax)
      (v128.store)
      (br_if $pair (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 16))) (local.get $end)))))

  (func (export "eased") (param $out i32) (param $end i32) (param $a i32)
    (local $i i32) (local $t v128)
    (loop $pair
      (i32.add (local.get $out) (local.get $i))
      (f64x2.mul (local.tee $t (v128.load (i32.add (local.get $a) (local.get $i)))) (local.get $t))
      (f64x2.mul (f64x2.sub (v128.const f64x2 3 3) (f64x2.add (local.get $t) (local.get $t))))
      (v128.store)
      (br_if $pair (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 16))) (local.get $end)))))

  ;; `spreadRow` in lattice/lines.ts, one column at a time. A corner takes 40 bytes.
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

  ;; `stretch` in lattice/squares.ts, with the point `i` counted in bytes.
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
    (local.get $end))

  ;; `findFirst` in voronoi/nearest.ts, for the Euclidean metric. A site takes 32 bytes, and `sitesEnd` is the
  ;; length of them all. The samples reach from byte `i` of their lanes to byte `end`.
  (func (export "findFirst")
    (param $xs i32) (param $ys i32) (param $zs i32) (param $distance i32) (param $at i32)
    (param $sites i32) (param $sitesEnd i32) (param $i i32) (param $end i32)
    (local $k i32) (local $site i32) (local $x v128) (local $y v128) (local $z v128)
    (local $offset v128) (local $square v128) (local $best v128) (local $bestAt v128)
    (loop $pair
      (local.set $x (v128.load (i32.add (local.get $xs) (local.get $i))))
      (local.set $y (v128.load (i32.add (local.get $ys) (local.get $i))))
      (local.set $z (v128.load (i32.add (local.get $zs) (local.get $i))))
      (local.set $best (v128.const f64x2 inf inf))
      (local.set $bestAt (v128.const i64x2 0 0))
      (local.set $k (i32.const 0))
      (loop $candidate
        (local.set $site (i32.add (local.get $sites) (local.get $k)))
        (local.set $offset (f64x2.sub (v128.load64_splat (local.get $site)) (local.get $x)))
        (f64x2.mul (local.get $offset) (local.get $offset))
        (local.set $offset (f64x2.sub (v128.load64_splat offset=8 (local.get $site)) (local.get $y)))
        (f64x2.add (f64x2.mul (local.get $offset) (local.get $offset)))
        (local.set $offset (f64x2.sub (v128.load64_splat offset=16 (local.get $site)) (local.get $z)))
        (local.set $square (f64x2.add (f64x2.mul (local.get $offset) (local.get $offset))))
        (local.set $bestAt
          (v128.bitselect
            (i32x4.splat (i32.shr_u (local.get $k) (i32.const 3)))
            (local.get $bestAt)
            (f64x2.lt (local.get $square) (local.get $best))))
        (local.set $best (f64x2.pmin (local.get $best) (local.get $square)))
        (br_if $candidate (i32.lt_u (local.tee $k (i32.add (local.get $k) (i32.const 32))) (local.get $sitesEnd))))
      (v128.store (i32.add (local.get $distance) (local.get $i)) (f64x2.sqrt (local.get $best)))
      ;; The two indices are the middle two of the four integers.
      (v128.store64_lane 0 (i32.add (local.get $at) (i32.shr_u (local.get $i) (i32.const 1)))
        (i8x16.shuffle 4 5 6 7 8 9 10 11 0 1 2 3 0 1 2 3 (local.get $bestAt) (local.get $bestAt)))
      (br_if $pair (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 16))) (local.get $end)))))

  ;; `sumWeights` in voronoi/metaballs.ts, for the Euclidean metric and no gradient. Arguments as in `findFirst`.
  (func (export "sumWeights")
    (param $xs i32) (param $ys i32) (param $zs i32) (param $nearest i32) (param $out i32)
    (param $sharpness f64) (param $reach f64) (param $sites i32) (param $sitesEnd i32) (param $i i32) (param $end i32)
    (local $k i32) (local $site i32) (local $x v128) (local $y v128) (local $z v128) (local $first v128)
    (local $t v128) (local $square v128) (local $exponent v128) (local $total v128)
    (loop $pair
      (local.set $x (v128.load (i32.add (local.get $xs) (local.get $i))))
      (local.set $y (v128.load (i32.add (local.get $ys) (local.get $i))))
      (local.set $z (v128.load (i32.add (local.get $zs) (local.get $i))))
      (local.set $first (v128.load (i32.add (local.get $nearest) (local.get $i))))
      (local.set $total (v128.const i64x2 0 0))
      (local.set $k (i32.const 0))
      (loop $candidate
        (local.set $site (i32.add (local.get $sites) (local.get $k)))
        (local.set $t (f64x2.sub (v128.load64_splat (local.get $site)) (local.get $x)))
        (f64x2.mul (local.get $t) (local.get $t))
        (local.set $t (f64x2.sub (v128.load64_splat offset=8 (local.get $site)) (local.get $y)))
        (f64x2.add (f64x2.mul (local.get $t) (local.get $t)))
        (local.set $t (f64x2.sub (v128.load64_splat offset=16 (local.get $site)) (local.get $z)))
        (f64x2.sqrt (f64x2.add (f64x2.mul (local.get $t) (local.get $t))))
        (local.set $exponent (f64x2.mul (f64x2.sub (local.get $first)) (f64x2.splat (local.get $sharpness))))
        ;; `decay`
        (local.set $t (f64x2.mul (local.get $exponent) (v128.const f64x2 -0.015625 -0.015625)))
        (local.set $square (f64x2.mul (local.get $t) (local.get $t)))
        (f64x2.add (v128.const f64x2 1 1) (local.get $t))
        (f64x2.add (v128.const f64x2 0.5 0.5)
          (f64x2.mul (local.get $t) (v128.const f64x2 0.16666666666666666 0.16666666666666666)))
        (f64x2.add (v128.const f64x2 0.041666666666666664 0.041666666666666664)
          (f64x2.mul (local.get $t) (v128.const f64x2 0.008333333333333333 0.008333333333333333)))
        (f64x2.add (f64x2.mul (local.get $square)))
        (f64x2.add (f64x2.mul (local.get $square)))
        (f64x2.mul (local.tee $t) (local.get $t))
        (f64x2.mul (local.tee $t) (local.get $t))
        (f64x2.mul (local.tee $t) (local.get $t))
        (f64x2.mul (local.tee $t) (local.get $t))
        (f64x2.mul (local.tee $t) (local.get $t))
        (f64x2.mul (local.tee $t) (local.get $t))
        (v128.andnot (f64x2.gt (local.get $exponent) (f64x2.splat (local.get $reach))))
        (local.set $total (f64x2.add (local.get $total)))
        (br_if $candidate (i32.lt_u (local.tee $k (i32.add (local.get $k) (i32.const 32))) (local.get $sitesEnd))))
      (v128.store (i32.add (local.get $out) (local.get $i)) (local.get $total))
      (br_if $pair (i32.lt_u (local.tee $i (i32.add (local.get $i) (i32.const 16))) (local.get $end))))))
