(** The search lemma, for graphs in the symmetric group on their vertices.
    Needs: refinement, orbits, programs, counting. *)

(* The own cases: each has a colouring, and the next base point with the rounds that follow its choice. *)
Inductive path := Last (c : colouring) | Case (c : colouring) (b : point) (rounds : list round) (rest : path).
Definition own (p : path) := match p with Last c | Case c _ _ _ => c end.
Definition fixing (K : list element) (y : point) := filter (fun e => act e y =? y) K.

Section Cases.
  Context (V : list point) (s : side).

  Fixpoint path_along (base : list point) (c : colouring) : option path :=
    match base with
    | [] => Some (Last c)
    | b :: base =>
        let rounds := rounds_for V s (single c b) in
        bind (replay V s rounds (single c b)) (fun d => option_map (Case c b rounds) (path_along base d))
    end.

  Definition choices (K : list element) (d : colouring) (colour : N) :=
    representatives K (filter (fun y => d y =? colour) V).

  Fixpoint refuted (p : path) (K : list element) (d : colouring) : bool :=
    match p with
    | Last _ => false
    | Case c b rounds rest =>
        let fails y := match replay V s rounds (single d y) with Some d =>
          refuted rest (fixing K y) d | None => true end in
        forallb fails (choices K d (c b))
    end.

  Definition fails rounds rest K d y :=
    match replay V s rounds (single d y) with Some d => refuted rest (fixing K y) d | None => true end.

  (* The number of automorphisms that fix the base points so far, if the known ones generate them. *)
  Fixpoint whole (p : path) (K : list element) : option N :=
    match p with
    | Last c => provided (distinct (map c V)) 1
    | Case c b rounds rest =>
        let T := reached K b in
        bind (whole rest (fixing K b)) (fun n =>
          provided (closed K T && forallb (fun y => if has T y then true else fails rounds rest K c y)
            (choices K c (c b)))
            (count (domain T) * n))
    end.
End Cases.

Section Sound.
  Context (V : list point) (directed : bool) (X : graph) (Distinct : NoDup V).
  Let sides := side_of V directed.

  Fixpoint sound_path (p : path) : Prop :=
    match p with
    | Last _ => True
    | Case c b rounds rest =>
      In b V /\ replay V (sides X) rounds (single c b) = Some (own rest) /\ sound_path rest
    end.

  Lemma path_along_sound base : incl base V -> forall c p, path_along V (sides X) base c = Some p ->
    own p = c /\ sound_path p.
  Proof.
    induction base as [|b base IH]; [now intros _ c p [= <-]|]. intros [Hb I]%incl_cons_inv c p.
    cbn [path_along].
    destruct (replay _ _ _ _) as [d|] eqn:E; [cbn [bind]|easy].
    destruct (path_along _ _ base d) eqn:Rest; [|easy].
    apply (IH I) in Rest as [<- Rest]. now intros [= <-].
  Qed.

  Definition symmetries (Y : graph) (d : colouring) (K : list element) :=
    forall e, In e K -> good e /\ isomorphism V Y Y (act e) /\ matches (act e) d d.
  Definition solution (Y : graph) (c d : colouring) (g : permutation) := isomorphism V X Y g /\ matches g c d.

  Lemma still_matches Y g rounds d d' y : isomorphism V Y Y g -> matches g d d -> g y = y ->
    replay V (sides Y) rounds (single d y) = Some d' -> matches g d' d'.
  Proof.
    intros Hg M%(single_matches _ _ _ _ Hg _ _ y) Fixed E. rewrite Fixed in M.
    destruct (replay_matches _ _ _ _ _ Distinct Hg _ _ _ _ M E) as (d'' & E' & M'). unfold sides in E.
    congruence.
  Qed.

  (* If no solution takes b to y, none takes it to the image of y under a symmetry. *)
  Lemma by_choices Y K c d b (allowed : point -> Prop) : In b V -> symmetries Y d K ->
    (forall y e, In e K -> allowed y -> allowed (act e y)) ->
    (forall g, solution Y c d g -> In (g b) (choices V K d (c b)) -> allowed (g b)) ->
    forall g, solution Y c d g -> allowed (g b).
  Proof.
    intros Hb HK Closed Chosen g Hg.
    apply (representatives_sound K (filter (fun y => d y =? c b) V)
             (fun y => forall g, solution Y c d g -> g b = y -> allowed y)) with (g := g); [| | |easy..].
    - intros y e He IH h [Hh M] E. apply (Closed _ _ He). destruct (HK e He) as (Good & Ie & Me).
      apply (IH (h ** image (back e))); [split|now rewrite E, back_forth].
      + now apply (isomorphism_product _ _ _ _ _ _ _ Hh (isomorphism_inverse _ _ _ _ _ Ie Good)).
      + intros x. now rewrite <- Me, forth_back.
    - intros y Hy h Hh <-. auto.
    - destruct Hg as [Hg M]. apply filter_In. now rewrite M, N.eqb_refl, (isomorphism_vertices _ _ _ _ _ Hg).
  Qed.

  Definition refutable Y p := forall K d g, symmetries Y d K -> solution Y (own p) d g ->
    refuted V (sides Y) p K d <> true.

  Lemma fails_sound Y c b rounds rest K d g : sound_path (Case c b rounds rest) -> refutable Y rest ->
    symmetries Y d K -> solution Y c d g -> fails V (sides Y) rounds rest K d (g b) <> true.
  Proof.
    intros (_ & Own & _) Rest HK [Hg M%(single_matches _ _ _ _ Hg _ _ b)]. unfold fails.
    destruct (replay_matches _ _ _ _ _ Distinct Hg _ _ _ _ M Own) as (d' & E & M'). fold sides in E. rewrite E.
    apply (Rest _ _ g); [|easy]. intros e [(Good & Ie & Me)%HK Fixed%N.eqb_eq]%filter_In.
    eauto using still_matches.
  Qed.

  Lemma refuted_sound Y p : sound_path p -> refutable Y p.
  Proof.
    induction p as [|c b rounds rest IH]; [easy|]. intros Path K d g HK Hg Fails. cbn [refuted] in Fails.
    tests Fails.
    apply (by_choices Y K c d b (fun _ => False)) with (g := g); [apply Path|easy|easy| |easy].
    intros h Hh Hy%Fails. revert Hy. apply (fails_sound _ _ _ _ _ _ _ _ Path); auto. apply IH, Path.
  Qed.

  Let A := isomorphism V X X.

  Lemma whole_sound H p : is_group H -> subgroup H A -> sound_path p -> forall K P n,
    Forall (within (stabiliser H P)) K -> (forall g, stabiliser A P g -> matches g (own p) (own p)) ->
    whole V (sides X) p K = Some n -> counts (stabiliser A P) n /\ subgroup (stabiliser A P) H.
  Proof.
    intros HH Sub. pose proof (automorphism_group V X) as HA.
    induction p as [c|c b rounds rest IH]; intros Path K P n HK Matches; cbn [whole own] in *.
    - intros [Alone%distinct_sound <-]%provided_sound.
      assert (Trivial : forall g, stabiliser A P g -> same g identity).
      { intros g Hg x. destruct (in_dec N.eq_dec x V) as [Hx|]; [|destruct Hg as [(_ & Outside & _) _]; auto].
        apply (distinct_images c V);
          [easy|now apply (isomorphism_vertices _ _ _ _ _ (proj1 Hg))|easy|now apply Matches]. }
      split; [|intros g E%Trivial; exact (has_same _ HH _ _ (has_one _ HH) E)].
      apply order_single with identity.
      intros g. split; [apply Trivial|].
      apply (has_same _ (stabiliser_group _ P HA)), (stabiliser_group _ P HA).
    - destruct (whole _ _ rest _) as [m|] eqn:Rest; [|easy].
      intros [[Closed Others]%andb_prop <-]%provided_sound.
      tests Others. pose proof (reached_sound _ _ b HK) as [Tree _]. pose proof (within_good _ _ HK) as Good.
      rewrite Forall_forall in HK. apply (IH (proj2 (proj2 Path)) _ (b :: P)) in Rest as [Counted Inside].
      2: { apply Forall_forall. intros e [[[He Fixes] Ge]%HK Fixed%N.eqb_eq]%filter_In.
           repeat (split; try easy). intros x [<-|]; auto. }
      2: { intros g [Hg Fixes]. apply (still_matches X g rounds c _ b Hg); [|auto using in_eq|apply Path].
           apply Matches. split; [easy|]. intros x Hx. auto using in_cons. }
      assert (Known : symmetries X c K).
      { intros e [[He%Sub Fixes] Ge]%HK. do 2 (split; [easy|]). now apply Matches. }
      assert (Orbit : forall g, stabiliser A P g -> has (reached K b) (g b) = true).
      { intros g Hg. apply (by_choices X K c c b (fun y => has (reached K b) y = true));
          [apply Path|easy| | |split; [apply Hg|auto]].
        - intros y e He Hy. now rewrite (closed_sound _ _ _ _ Good Closed (in_span _ _ He)).
        - intros h Hh Hy%Others. destruct (has _ (h b)); [easy|].
          destruct (fails_sound _ _ _ _ _ _ _ _ Path (refuted_sound _ _ (proj2 (proj2 Path))) Known Hh Hy). }
      assert (Parts : forall y, has (reached K b) y = true -> exists t, H t /\
                forall g, stabiliser A P g /\ g b = y <-> coset (stabiliser A (b :: P)) t g).
      { intros y [w [[Hw Fixes]%(along_within _ _ (stabiliser_group _ P HH)) <-]%Tree]%has_get.
        exists (along w). split; [easy|]. intros g. apply stabiliser_coset; [easy|]. split; auto. }
      split.
      + apply (order_by_image _ b _ _ (domain_distinct _)); [intros g Hg; now apply in_domain, Orbit|].
        intros y (t & Ht & E)%in_domain%Parts.
        exact (order_iff _ _ _ (order_coset _ _ _ (member_injective _ _ HH Ht) Counted) E).
      + intros g Hg. destruct (Parts _ (Orbit g Hg)) as (t & Ht & E).
        destruct (proj1 (E g)) as (h & Hh%Inside & F); [easy|].
        exact (has_same _ HH _ _ (has_product _ HH _ _ Hh Ht) F).
  Qed.
End Sound.

(* The program is read over the known symmetries. *)
Inductive search_evidence := Search (directed : bool) (base : list point) (lines : program).

Definition known_symmetries (A : list cycles) (lines : program) :=
  let known := run (map load A) lines in select known (domain known).

Lemma known_within A lines : Forall (within (span (map load A))) (known_symmetries A lines).
Proof. apply select_within, run_values, good_load. Qed.

(* Refine X's own colouring, follow the base, and put a question to the first rounds and the path. *)
Definition with_path V X '(Search directed base _) (question : list round -> path -> bool) : bool :=
  let s := side_of V directed X in
  let rounds := rounds_for V s (given V X) in
  distinct V && forallb (has (set_of V)) base &&
  match bind (replay V s rounds (given V X)) (path_along V s base) with Some p => question rounds p | None =>
    false end.

Lemma with_path_sound V X directed base lines question :
  with_path V X (Search directed base lines) question = true ->
  NoDup V /\ exists rounds p, replay V (side_of V directed X) rounds (given V X) = Some (own p) /\
    sound_path V directed X p /\ question rounds p = true.
Proof.
  intros [[Distinct%distinct_sound Base]%andb_prop Answer]%andb_prop. tests Base. split; [easy|].
  destruct (replay _ _ _ _) as [c|] eqn:E; [cbn [bind] in Answer|easy].
  destruct (path_along _ _ _ _) as [p|] eqn:Path; [|easy].
  apply path_along_sound in Path as [<- Path]; [eauto|]. intros b Hb. now apply has_set_of, Base.
Qed.

Lemma settled_matches V directed X rounds c g : NoDup V ->
  replay V (side_of V directed X) rounds (given V X) = Some c ->
  isomorphism V X X g -> matches g c c.
Proof.
  intros Distinct E Hg. destruct (replay_matches _ _ _ _ _ Distinct Hg _ _ _ _ (given_matches _ _ _ _ Hg) E)
    as (d & F & M).
  congruence.
Qed.

Definition check_automorphisms V X A n (why : search_evidence) : bool :=
  let '(Search directed _ lines) := why in
  are_isomorphisms V X X A &&
  with_path V X why (fun _ p =>
    match whole V (side_of V directed X) p (known_symmetries A lines) with Some m => m =? n | None =>
      false end).

Lemma all_automorphisms why V X A n : check_automorphisms V X A n why = true ->
  (forall g, group A g <-> isomorphism V X X g) /\ counts (isomorphism V X X) n.
Proof.
  destruct why as [directed base lines].
  intros [HA (Distinct & rounds & p & Own & Path & Whole)%with_path_sound]%andb_prop.
  pose proof (automorphisms_within _ _ _ HA) as Sub. apply andb_prop in HA as [HA _].
  destruct (whole _ _ _ _) as [m|] eqn:E; [apply N.eqb_eq in Whole as ->|easy].
  apply (whole_sound _ _ _ Distinct _ _ (span_group _ (good_load A)) Sub Path _ []) in E as [Counted Inside].
  - split; [|apply (order_iff _ _ _ Counted); intros g; now split; [split|intros []]].
    intros g. rewrite <- (span_load A g HA). split; [apply Sub|intros Hg; now apply Inside].
  - eapply within_larger; [|apply known_within]. now split.
  - intros g [Hg _]. now apply (settled_matches V directed X rounds).
Qed.

Theorem automorphisms_sound why V X A n : check_automorphisms V X A n why = true ->
  (forall g, group A g <-> isomorphism V X X g) /\ has_order (group A) n.
Proof.
  intros [Same Counted]%all_automorphisms.
  split; [easy|exact (counts_numbered _ _ (order_iff _ _ _ Counted Same))].
Qed.

Definition check_nonisomorphic V X Y '((A, why) : list cycles * search_evidence) : bool :=
  let '(Search directed _ lines) := why in
  let s := side_of V directed Y in
  if Nat.eqb (length (colours X)) (length (colours Y)) then
    are_isomorphisms V Y Y A &&
    with_path V X why (fun rounds p =>
      match replay V s rounds (given V Y) with Some d => refuted V s p (known_symmetries A lines) d | None =>
        true end)
  else true.

Theorem nonisomorphic_sound why V X Y : check_nonisomorphic V X Y why = true -> forall g, ~ isomorphism V X Y g.
Proof.
  destruct why as [A [directed base lines]]. intros Tests g Hg. cbn [check_nonisomorphic] in Tests.
  replace (Nat.eqb _ _) with true in Tests
    by (destruct Hg as (_ & _ & _ & Cells); clear Tests; now induction Cells).
  apply andb_prop in Tests as [Sub%automorphisms_within
    (Distinct & rounds & p & Own & Path & Refuted)%with_path_sound].
  destruct (replay_matches _ _ _ _ _ Distinct Hg _ _ _ _ (given_matches _ _ _ _ Hg) Own) as (d & E & M).
  rewrite E in Refuted.
  revert Refuted. apply (refuted_sound _ _ _ Distinct _ _ Path _ _ g); [|easy]. intros e He.
  destruct (proj1 (Forall_forall _ _) (known_within A lines) e He) as [Ie%Sub Good].
  eauto using settled_matches.
Qed.
