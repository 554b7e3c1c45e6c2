(** Stabiliser chains, and what all their steps share. Needs: orbits, counting, programs. *)

Record level := Level { root : point; generators : list element; transversal : tree }.
Definition top (chain : list level) := match chain with [] => [] | l :: _ => generators l end.
Definition sizes : list level -> list N := map (fun l => count (domain (transversal l))).
Definition size (chain : list level) := multiplied (sizes chain).

(* The products of one route from each level. *)
Fixpoint products (chain : list level) : subset :=
  match chain with
  | [] => fun g => same g identity
  | l :: below => fun g => exists y w, get (transversal l) y = Some w /\ coset (products below) (along w) g
  end.

Fixpoint sifts (chain : list level) (t : table) : bool :=
  match chain with
  | [] => is_identity t
  | l :: below =>
      match get (transversal l) (image t (root l)) with Some w => sifts below (divide w t) | None => false end
  end.

(* Each level's group holds its routes and the next group, which fixes its root. *)
Fixpoint nested (chain : list level) : Prop :=
  match chain with
  | [] => True
  | l :: below =>
      Forall good (generators l) /\ sound_tree (span (generators l)) (root l) (transversal l) /\
      subgroup (span (top below)) (span (generators l)) /\ fixed_by (top below) (root l) = true /\ nested below
  end.

Record complete (chain : list level) (H : subset) : Prop := {
  is_nested : nested chain;
  top_within : subgroup (span (top chain)) H;
  all_products : subgroup H (products chain) }.

Lemma good_top chain : nested chain -> Forall good (top chain).
Proof. destruct chain; [constructor|now intros []]. Qed.

Lemma products_same chain g h : products chain g -> same h g -> products chain h.
Proof.
  destruct chain; simpl; [now intros <-|]. intros (y & w & Hw & k & Hk & E) F.
  exists y, w. split; [easy|]. exists k. now rewrite F.
Qed.

Lemma products_within chain : nested chain -> subgroup (products chain) (span (top chain)).
Proof.
  induction chain as [|l below IH]; [intros _ g; apply generated_same, by_identity|].
  intros (Good & [Tree _] & Lower & _ & Below) g (y & w & [Hw _]%Tree & h & Hh%(IH Below)%Lower & E).
  exact (by_product _ _ _ _ Hh (along_within _ _ (span_group _ Good) Hw) E).
Qed.

Lemma products_root l below y w g : nested (l :: below) -> get (transversal l) y = Some w ->
  coset (products below) (along w) g -> g (root l) = y.
Proof.
  intros (_ & [Tree _] & _ & Fixed & Below) [_ Hw]%Tree (h & Hh%(products_within _ Below) & E).
  now rewrite E, (fixed_by_sound _ _ _ Fixed Hh).
Qed.

Lemma sifts_spec chain : nested chain -> forall t, sifts chain t = true <-> products chain (image t).
Proof.
  induction chain as [|l below IH]; intros Nested t; [apply is_identity_spec|].
  pose proof Nested as (_ & [Tree _] & _ & _ & Below). simpl. split.
  - destruct (get _ _) as [w|] eqn:E; [|easy]. intros Rest%(IH Below). do 2 eexists. split; [exact E|].
    eexists. split; [exact Rest|]. intros x. rewrite along_divide; [easy|]. eapply within_good, Tree, E.
  - intros (y & w & Hw & C). rewrite (products_root _ _ _ _ _ Nested Hw C), Hw. destruct C as (h & Hh & E).
    apply Tree in Hw as [Hw%within_good _]. apply (IH Below), (products_same _ _ _ Hh).
    intros x. apply (along_injective _ Hw). now rewrite along_divide.
Qed.

(* The order lemma. *)
Lemma products_order chain : nested chain -> counts (products chain) (size chain).
Proof.
  induction chain as [|l below IH]; intros Nested; [now apply order_single with identity|].
  pose proof Nested as (_ & [Tree _] & _ & _ & Below). apply order_by_image with (root l).
  - apply domain_distinct.
  - intros g (y & w & Hw & C). rewrite (products_root _ _ _ _ _ Nested Hw C). apply in_domain, has_get. eauto.
  - intros y [w Hw]%in_domain%has_get. apply order_iff with (coset (products below) (along w)).
    + apply order_coset; [eapply along_injective, within_good, Tree, Hw|now apply IH].
    + intros g. split; [|intros C; split; [now exists y, w|exact (products_root _ _ _ _ _ Nested Hw C)]].
      intros [(z & v & Hv & C) E]. rewrite (products_root _ _ _ _ _ Nested Hv C) in E. congruence.
Qed.

Lemma complete_iff chain H g : complete chain H -> H g <-> products chain g.
Proof. intros [Nested Top All]. split; [apply All|]. intros Hg. now apply Top, products_within. Qed.

Lemma complete_top chain H : complete chain H -> subgroup H (span (top chain)).
Proof. intros [Nested _ All] g Hg. now apply products_within, All. Qed.

Lemma complete_sifts chain H t : complete chain H -> sifts chain t = true <-> H (image t).
Proof. intros C. rewrite (complete_iff _ _ _ C). apply sifts_spec, C. Qed.

Lemma complete_order chain H : complete chain H -> counts H (size chain).
Proof.
  intros C. apply order_iff with (products chain); [apply products_order, C|intros; now apply complete_iff].
Qed.

(* A chain is complete if its group is known to be no larger than the chain shows it to be. *)
Lemma complete_by_count chain L : nested chain -> subgroup (span (top chain)) L -> at_most L (size chain) ->
  complete chain L.
Proof.
  intros Nested Top Few. split; auto. apply (pigeonhole _ _ _ (products_order _ Nested)); [|easy].
  intros g Hg. now apply Top, products_within.
Qed.

Lemma complete_below l below H : complete (l :: below) H ->
  complete below (fun g => H g /\ g (root l) = root l).
Proof.
  intros [Nested Top All]. pose proof Nested as (_ & [_ Root] & Lower & Fixed & Below). split; [easy| |].
  - intros g Hg. split; [now apply Top, Lower|exact (fixed_by_sound _ _ _ Fixed Hg)].
  - intros g [(y & w & Hw & C)%All E]. rewrite (products_root _ _ _ _ _ Nested Hw C) in E. subst y.
    rewrite Root in Hw. injection Hw as <-. destruct C as (h & Hh & E). exact (products_same _ _ _ Hh E).
Qed.

(* The chain from its first root that fails the test. *)
Fixpoint beyond (test : point -> bool) (chain : list level) : list level :=
  match chain with [] => [] | l :: below => if test (root l) then beyond test below else chain end.

Lemma beyond_sound test chain : forall H, complete chain H ->
  exists K, complete (beyond test chain) K /\ subgroup K H /\
            forall g, H g -> (forall x, test x = true -> g x = x) -> K g.
Proof.
  induction chain as [|l below IH]; intros H C; simpl; [|destruct (test (root l)) eqn:E];
    try (exists H; unfold subgroup; now auto).
  destruct (IH _ (complete_below _ _ _ C)) as (K & CK & Sub & All). exists K.
  split; [easy|]. split; [intros g Hg; now apply Sub|auto].
Qed.

(* The new elements join the generators, or replace them, down to the first root that they move. *)
Fixpoint enlarge (new : list element) (keep : bool) (few : N) (chain : list level) : list level :=
  match chain with
  | [] => []
  | l :: below =>
      let X := new ++ if keep then generators l else [] in
      if fixed_by new (root l) then Level (root l) X (transversal l) :: enlarge new keep few below
      else Level (root l) X (tree_of X (root l) few) :: below
  end.

Lemma enlarge_top new keep few chain :
  incl (top (enlarge new keep few chain)) (new ++ if keep then top chain else []).
Proof. destruct chain as [|l below]; simpl; [easy|]. now destruct (fixed_by new _). Qed.

Lemma enlarge_nested new keep few chain : Forall good new -> nested chain ->
  (keep = false -> subgroup (span (top chain)) (span new)) -> nested (enlarge new keep few chain).
Proof.
  intros New. induction chain as [|l below IH]; [easy|].
  intros (Good & [Tree Root] & Lower & Fixed & Below) Old.
  cbn [enlarge top] in *. set (X := new ++ _).
  assert (HX : Forall good X) by (apply Forall_app; now destruct keep).
  assert (Larger : subgroup (span (generators l)) (span X)).
  { unfold X. destruct keep; [now apply span_incl, incl_appr|rewrite app_nil_r; auto]. }
  destruct (fixed_by new (root l)) eqn:E; cbn [nested generators root transversal]; (split; [easy|]).
  - split; [split; [|easy]|split; [|split]].
    + intros y w [Hw Hy]%Tree. split; [exact (within_larger _ _ _ Larger Hw)|easy].
    + apply (span_least _ _ (span_group _ HX)). intros e [He|He]%enlarge_top%in_app_or.
      * apply in_span, in_or_app. now left.
      * destruct keep; [|easy]. now apply Larger, Lower, in_span.
    + unfold fixed_by in *. tests E. tests Fixed. apply forallb_forall.
      intros e [He|He]%enlarge_top%in_app_or; [auto|now destruct keep; auto].
    + apply IH; [easy|]. intros K g Hg. now apply (Old K), Lower.
  - split; [apply tree_of_sound; auto using span_group, within_span|]. unfold subgroup in *. auto.
Qed.

Definition grows (index : N) (old new : list level) := size new =? index * size old.

(* Each step shows that |L| <= m |H|. The larger chain has m |H| products, so it is complete. *)
Lemma enlarge_complete new keep few index chain H X : complete chain H -> Forall good X ->
  subgroup H (span X) -> Forall (within (span X)) new -> (keep = false -> new = X) ->
  grows index chain (enlarge new keep few chain) = true -> at_most (span X) (index * size chain) ->
  complete (enlarge new keep few chain) (span X).
Proof.
  intros [Nested Top _] HX Sub New Keep <-%N.eqb_eq. apply complete_by_count.
  - apply enlarge_nested; [exact (within_good _ _ New)|easy|]. intros ->%Keep g Hg. now apply Sub, Top.
  - apply (span_least _ _ (span_group _ HX)). rewrite Forall_forall in New.
    intros e [He|He]%enlarge_top%in_app_or; [now apply New|]. destruct keep; [|easy].
    now apply Sub, Top, in_span.
Qed.

(* Some cosets of H that the generators permute, H among them, cover the generators' group. *)
Lemma cover {T} H n X (names : list T) (u : T -> permutation) : is_group H -> at_most H n -> Forall good X ->
  (exists i, In i names /\ coset H (u i) identity) ->
  (forall i e, In i names -> In e X -> exists j, In j names /\ coset H (u j) (u i ** act e)) ->
  at_most (span X) (count names * n).
Proof.
  intros HH (l & <- & Hl) HX One Step.
  apply at_most_subset with (fun g => exists i, In i names /\ coset H (u i) g).
  - apply span_induction; auto.
    + intros g h (i & Hi & C) E. exists i. split; [easy|]. now apply (coset_trans _ _ _ _ HH C), coset_same.
    + intros g e He (i & Hi & C). destruct (Step i e Hi He) as (j & Hj & D). exists j. split; [easy|].
      exact (coset_trans _ _ _ _ HH D (coset_times _ _ _ _ C)).
  - exists (flat_map (fun i => map (fun h => h ** u i) l) names). split.
    + clear. induction names as [|i names IH]; [easy|]. cbn [flat_map].
      now rewrite count_app, count_map, count_cons, N.mul_succ_l, N.add_comm, <- IH.
    + intros g (i & Hi & h & (k & F & Hk)%Hl%InA_alt & E). apply InA_alt. exists (k ** u i).
      split; [intros x; now rewrite E, F|]. apply in_flat_map. exists i. split; [easy|]. apply in_map_iff.
      eauto.
Qed.

(* Each point that is not yet covered is a leader, and covers its translate of the block. *)
Definition leaders (T : tree) (block points : list point) : list point * table :=
  let visit '(chosen, leader) y :=
    if has leader y then (chosen, leader)
    else (y :: chosen, fold_left (fun t x => set (along (carrier T y) x) y t) block leader) in
  fold_left visit points ([], Leaf).

(* Whether H u = H v. *)
Definition same_coset (chain : list level) (v u : route) := sifts chain (divide v (table_along u)).

Lemma same_coset_sound chain H v u : complete chain H -> Forall good v -> same_coset chain v u = true ->
  coset H (along v) (along u).
Proof.
  intros C Hv Sifts%(complete_sifts _ _ _ C). eexists. split; [exact Sifts|].
  intros x. now rewrite along_divide, image_along.
Qed.

Lemma coset_kept H t X : is_group H -> Forall good X -> (forall e, In e X -> coset H t (t ** act e)) ->
  forall g, span X g -> coset H t (t ** g).
Proof.
  intros HH HX Kept. apply (span_induction X (fun g => coset H t (t ** g))); [easy| |now apply coset_same|].
  - intros g h C E. apply (coset_trans _ _ _ _ HH C), coset_same; [easy|]. intros x. apply E.
  - intros g e He C. exact (coset_trans _ _ _ _ HH (Kept e He) (coset_times _ _ _ _ C)).
Qed.

(* A step passes from a complete chain for the group of some positions to another. *)
Definition state := (list N * list level)%type.
Definition sound_state known (s : state) := complete (snd s) (span (select known (fst s))).
Record step := {
  take : values -> state -> option state;
  take_sound : forall G known s t, sound_values G known -> sound_state known s -> take known s = Some t ->
    sound_state known t }.

Definition climb (known : values) (base : list point) (steps : list step) : option state :=
  fold_left (fun s next => match s with Some s => take next known s | None => None end) steps
    (Some ([], map (fun x => Level x [] (set x [] Leaf)) base)).

Lemma climb_sound G known base steps : sound_values G known ->
  forall s, climb known base steps = Some s -> sound_state known s.
Proof.
  intros HK. unfold climb. apply fold_invariant.
  - intros [s|] next _ IH t; [|easy]. apply (take_sound _ _ _ _ _ HK). auto.
  - intros s [= <-]. unfold sound_state. simpl. set (empty := map _).
    assert (Top : forall l, top (empty l) = []) by now intros [].
    assert (Root : forall x, get (set x (@nil element) Leaf) x = Some [])
      by (intros; now rewrite get_set, N.eqb_refl).
    split; [|now rewrite Top|intros g Hg]; (induction base as [|x base IH]; simpl).
    + easy.
    + rewrite Top. split; [easy|]. split; [split; [now apply all_values_set|easy]|easy].
    + intros x. now apply (fixed_by_sound []).
    + exists x, []. split; [easy|]. now exists g.
Qed.

Definition describe_chain lines base steps (X : list element) (P : list point) : option description :=
  match climb (run X lines) base steps with
  | Some (_, chain) =>
      let lower := beyond (has (set_of P)) chain in
      provided (forallb (fun e => sifts chain (forth e)) X && forallb (fixed_by (top lower)) P)
        (Description (sifts chain) (fun t => negb (sifts chain t)) (sizes lower) (Some (top lower)))
  | None => None
  end.

Lemma describe_chain_sound lines base steps X P d : Forall good X ->
  describe_chain lines base steps X P = Some d -> describes (span X) P d.
Proof.
  intros HX. unfold describe_chain. pose proof (run_values X lines HX) as HK.
  destruct (climb _ _ _) as [[named chain]|] eqn:C; [|easy]. apply (climb_sound _ _ _ _ HK) in C.
  intros [Tests <-]%provided_sound. tests Tests. destruct Tests as [Sifts Fixed].
  assert (Whole : complete chain (span X)).
  { split; [apply C| |]; intros g Hg.
    - now apply (span_within _ _ (span_group _ HX) (select_within _ _ named HK)), C.
    - apply C. revert g Hg. apply span_least; [eapply span_group, select_good, HK|].
      intros e He. now apply (complete_sifts _ _ _ C), Sifts. }
  destruct (beyond_sound (has (set_of P)) _ _ Whole) as (K & CK & Sub & All).
  assert (E : forall g, stabiliser (span X) P g <-> K g).
  { split; [intros [Hg Fixes]; apply All; [easy|]; intros x Hx%has_set_of; auto|].
    split; [auto|]. intros x Hx%Fixed. now apply (fixed_by_sound _ _ _ Hx), (complete_top _ _ CK). }
  split; simpl.
  - intros t. apply (complete_sifts _ _ _ Whole).
  - intros t Fails Ht%(complete_sifts _ _ _ Whole). now rewrite Ht in Fails.
  - exact (order_iff _ _ _ (complete_order _ _ CK) E).
  - intros Y [= <-] g Hg. now apply (complete_top _ _ CK), E.
Qed.

Definition Chain lines base steps := Build_group_evidence _ (describe_chain_sound lines base steps).
