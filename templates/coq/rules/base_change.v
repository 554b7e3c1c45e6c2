(** A chain on another base, for a group whose order is known. Needs: chains. *)

Definition relaid (known : values) : list (point * list N) -> list level :=
  map (fun '(b, positions) => Level b (select known positions) (tree_of (select known positions) b 64)).

Fixpoint descends (known : values) (levels : list (point * list N)) : bool :=
  match levels with
  | (b, above) :: ((_, below) :: _) as rest =>
      built_from known above below && fixed_by (select known below) b && descends known rest
  | _ => true
  end.

Lemma relaid_nested G known levels : sound_values G known -> descends known levels = true ->
  nested (relaid known levels).
Proof.
  intros HK. induction levels as [|[b above] rest IH]; [easy|]. intros Tests.
  pose proof (select_good _ _ above HK) as Good. pose proof (span_group _ Good) as HH.
  split; [easy|]. split; [now apply tree_of_sound, within_span|].
  destruct rest as [|[c below] rest]; [split; [now apply span_incl|easy]|].
  apply andb_prop in Tests as [[Built%(built_from_sound _ _ _ _ HK) Fixed]%andb_prop Rest%IH].
  split; [now apply span_within|easy].
Qed.

Definition base_change (base : list point) (levels : list (list N)) known '((named, chain) : state) :
  option state :=
  let new := relaid known (combine base levels) in
  provided (descends known (combine base levels) && forallb (fun e => sifts chain (forth e)) (top new) &&
            (size new =? size chain))
    (named, new).

Lemma base_change_sound base levels G known s t : sound_values G known -> sound_state known s ->
  base_change base levels known s = Some t -> sound_state known t.
Proof.
  destruct s as [named chain]. intros HK C [Tests <-]%provided_sound. tests Tests.
  destruct Tests as [[Descends Sifts] Size].
  apply complete_by_count; cbn [fst snd];
    [now apply (relaid_nested G)| |rewrite Size; apply order_at_most, (complete_order _ _ C)].
  apply (span_least _ _ (span_group _ (select_good _ _ named HK))). intros e He.
  now apply (complete_sifts _ _ _ C), Sifts.
Qed.

Definition Rebase base levels := Build_step _ (base_change_sound base levels).
