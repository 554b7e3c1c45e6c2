(** Orders of thousands of digits. Coq multiplies bit by bit, so these go by Karatsuba's method.
    Needs: order. *)

Fixpoint times (depth : nat) (x y : N) : N :=
  let '(m, n) := (N.size x, N.size y) in
  match depth, N.min m n <? 256 with
  | S depth, false =>
      let half := N.div2 (N.max m n) in
      let '(x1, y1, mask) := (N.shiftr x half, N.shiftr y half, N.ones half) in
      let '(x0, y0) := (N.land x mask, N.land y mask) in
      let '(high, low) := (times depth x1 y1, times depth x0 y0) in
      N.shiftl (N.shiftl high half + (times depth (x1 + x0) (y1 + y0) - (high + low))) half + low
  | _, _ => x * y
  end.

Lemma times_sound depth : forall x y, times depth x y = x * y.
Proof.
  induction depth as [|depth IH]; intros x y; [easy|]. cbn [times]. destruct (_ <? 256); [easy|].
  generalize (N.div2 (N.max (N.size x) (N.size y))). intros half.
  rewrite !IH, !N.shiftl_mul_pow2, !N.shiftr_div_pow2, !N.land_ones.
  generalize (N.div_mod' x (2 ^ half)) (N.div_mod' y (2 ^ half)).
  generalize (x / 2 ^ half) (x mod 2 ^ half) (y / 2 ^ half) (y mod 2 ^ half). intros a b c d -> ->.
  replace ((a + b) * (c + d)) with (a * d + b * c + (a * c + b * d)) by ring. rewrite N.add_sub. ring.
Qed.

(* Each pair (a, b) takes n to a n + b. Joining neighbours keeps the factors of each product alike in size. *)
Definition through : list (N * N) -> N -> N := fold_left (fun n '(a, b) => a * n + b).

Fixpoint joined_up (depth : nat) (maps : list (N * N)) : list (N * N) :=
  match maps with
  | (a, b) :: (c, d) :: maps => (times depth c a, times depth c b + d) :: joined_up depth maps
  | _ => maps
  end.

Lemma joined_up_sound depth maps : forall n, through (joined_up depth maps) n = through maps n.
Proof.
  set (P l := forall n, through (joined_up depth l) n = through l n).
  enough (P maps /\ forall first, P (first :: maps)) as [H _] by exact H.
  induction maps as [|[c d] maps [IH Longer]]; split; [easy|now intros []|apply Longer|]. intros [a b] n.
  unfold P, through in *. cbn [joined_up fold_left]. rewrite IH, !times_sound. f_equal. ring.
Qed.

Definition quickly (maps : list (N * N)) (n : N) := through (N.iter 32 (joined_up 32) maps) n.

Lemma quickly_sound maps n : quickly maps n = through maps n.
Proof. unfold quickly. apply N.iter_invariant; [|easy]. intros l <-. apply joined_up_sound. Qed.

Theorem long_order_sound why A base parts :
  with_group A why [] (fun d =>
    quickly (map (fun a => (a, 0)) (factors d)) 1 =? quickly (map (pair base) parts) 0) = true ->
  has_order (group A) (fold_left (fun n digits => base * n + digits) parts 0).
Proof.
  intros H. apply (order_sound why). unfold with_group in *. destruct (describe _ _ _) as [d|]; [|easy].
  rewrite <- H, !quickly_sound. clear. do 2 f_equal.
  - rewrite <- (N.mul_1_r (multiplied _)). generalize 1. induction (factors d) as [|a l IH]; intros n.
    + apply N.mul_1_l.
    + unfold through, multiplied in *. cbn [map fold_left fold_right]. rewrite <- IH. ring.
  - generalize 0. induction parts as [|p parts IH]; [easy|]. intros n. apply IH.
Qed.
