(** The normal step. Needs: chains. *)

(* What is left of an element when sifting stops. *)
Fixpoint remainder (chain : list level) (e : element) : element :=
  match chain with
  | [] => e
  | l :: below =>
      match get (transversal l) (act e (root l)) with
      | Some w => remainder below (fold_left (fun e f => mul e (inv f)) w e)
      | None => e
      end
  end.

Lemma remainder_within L chain : is_group L -> nested chain -> subgroup (span (top chain)) L ->
  forall e, within L e -> within L (remainder chain e).
Proof.
  intros HL. induction chain as [|l below IH]; [easy|]. intros (_ & [Tree _] & Lower & _ & Below) Top e He.
  simpl.
  destruct (get _ _) as [w|] eqn:E; [|easy]. apply Tree in E as [Hw%(within_larger _ _ _ Top) _].
  rewrite Forall_forall in Hw. apply IH; [easy|intros g Hg; now apply Top, Lower|].
  apply fold_invariant; auto using within_mul, within_inv.
Qed.

Lemma act_power e n x : act (power e n) x = repeated (act e) (Pos.to_nat n) x.
Proof.
  revert x. induction n as [n IH|n IH|]; intros x; [| |easy]; cbn [power]; rewrite !act_mul, !IH.
  - rewrite Pos2Nat.inj_xI, <- Nat.add_1_r. simpl. now rewrite Nat.add_0_r, !repeated_add.
  - rewrite Pos2Nat.inj_xO. simpl. now rewrite Nat.add_0_r, repeated_add.
Qed.

Definition normal_step (position : N) (index : positive) (known : values) '((named, chain) : state) :
  option state :=
  let z := pick known position in
  let larger := enlarge [remainder chain z] true 64 chain in
  provided
    (forallb (fun h => same_coset chain [z] [h; z]) (select known named) &&
     sifts chain (forth (power z index)) && grows (Npos index) chain larger)
    (position :: named, larger).

(* The cosets of 1, z, ..., z^(m-1) cover the larger group. *)
Lemma normal_step_sound position index G known s t : sound_values G known -> sound_state known s ->
  normal_step position index known s = Some t -> sound_state known t.
Proof.
  destruct s as [named chain]. intros HK C [Tests <-]%provided_sound. unfold sound_state in *. simpl in C.
  tests Tests. destruct Tests as [[Normal Power%(complete_sifts _ _ _ C)] Grows]. cbn [fst snd].
  pose proof (select_good _ _ (position :: named) HK) as HX. pose proof (select_good _ _ named HK) as HN.
  pose proof (span_group _ HN) as HH. pose proof (Forall_inv (within_span _ HX)) as Hz.
  set (z := pick known position) in *.
  assert (Sub : subgroup (span (select known named)) (span (select known (position :: named))))
    by now apply span_incl, incl_tl.
  apply (enlarge_complete _ _ _ (Npos index) _ _ _ C); try easy.
  { constructor; [|easy]. apply remainder_within; [now apply span_group|apply C| |easy]. intros g Hg.
    now apply Sub, C. }
  replace (Npos index) with (count (seq 0 (Pos.to_nat index)))
    by (unfold count; now rewrite length_of_seq, positive_nat_N).
  assert (Zero : In O (seq 0 (Pos.to_nat index))) by (apply in_seq; split; [easy|apply Pos2Nat.is_pos]).
  apply (cover _ _ _ _ (repeated (act z)) HH (order_at_most _ _ (complete_order _ _ C)) HX).
  { exists O. split; [easy|now apply coset_same]. }
  intros i e [_ Hi]%in_seq [<-|He].
  - apply Nat.lt_eq_cases in Hi as [Hi|Hi].
    + exists (S i). split; [apply in_seq; split; [apply Nat.le_0_l|easy]|now apply coset_same].
    + exists O. split; [easy|]. eexists. split; [exact Power|]. intros x.
      change (repeated (act z) (S i) x = act (power z index) x). now rewrite act_power, Hi.
  - exists i. split; [apply in_seq; split; [apply Nat.le_0_l|easy]|]. clear Hi.
    apply in_span in He. revert He. generalize (act e). induction i as [|i IH]; intros h Hh; [now exists h|].
    apply (coset_kept _ (act z) _ HH HN) in Hh as (k & (k' & Hk' & F)%IH & E).
    + exists k'. split; [easy|]. intros x. simpl. now rewrite E, F.
    + intros n Hn%Normal. apply (same_coset_sound _ _ _ _ C) in Hn; [easy|]. constructor; [apply Hz|easy].
Qed.

Definition Normal position index := Build_step _ (normal_step_sound position index).
