(** Orbits and Schreier trees. Needs: routes. *)

(* For each point, a route to it. *)
Definition tree := trie route.
Definition carrier (T : tree) (y : point) : route := match get T y with Some w => w | None => [] end.

(* Breadth-first search. Gives the points that lie just past the depth, and all that it has found. *)
Fixpoint spread (extend : element -> route -> route) X depth (frontier : list (point * route)) (T : tree) :=
  match depth, frontier with
  | S depth, _ :: _ =>
      let visit '(y, w) '(found, T) e :=
        let z := act e y in
        if has T z then (found, T) else let v := extend e w in ((z, v) :: found, set z v T) in
      let '(found, T) := fold_left (fun state from => fold_left (visit from) X state) frontier ([], T) in
      spread extend X depth (rev_append found []) T
  | _, _ => (frontier, T)
  end.

Lemma spread_invariant (P : point -> route -> Prop) extend X depth :
  (forall y w e, In e X -> P y w -> P (act e y) (extend e w)) -> forall frontier T,
  let holds (s : list (point * route) * tree) :=
    (forall y w, In (y, w) (fst s) -> P y w) /\ all_values P (snd s) in
  holds (frontier, T) -> holds (spread extend X depth frontier T).
Proof.
  intros Step. induction depth as [|depth IH]; intros [|first rest] T holds Start; try easy. cbn [spread].
  set (state := fold_left _ (first :: rest) _). assert (H : holds state).
  { apply fold_invariant; [|split; [easy|apply Start]]. intros s [y w] Hy%Start. apply fold_invariant.
    intros [found S] e He [Hf HS]. destruct (has S _); [easy|].
    split; [intros z v [[= <- <-]|]|apply all_values_set]; auto. }
  destruct state as [found S]. apply IH. split; [|apply H]. intros y w. simpl. rewrite <- rev_alt, <- in_rev.
  apply H.
Qed.

Definition leads (H : subset) (root y : point) (w : route) := Forall (within H) w /\ along w root = y.
Definition sound_tree H root (T : tree) := all_values (leads H root) T /\ get T root = Some [].

Definition search extend X depth root :=
  let '(frontier, T) := spread extend X depth [(root, [])] (set root [] Leaf) in (frontier, set root [] T).

Lemma search_sound H extend X depth root : Forall (within H) X ->
  (forall e w y, within H e -> leads H root y w -> leads H root (act e y) (extend e w)) ->
  let s := search extend X depth root in
  (forall y w, In (y, w) (fst s) -> leads H root y w) /\ sound_tree H root (snd s).
Proof.
  rewrite Forall_forall. intros HX Step. assert (Root : leads H root root []) by now split.
  destruct (spread_invariant (leads H root) extend X depth) with (frontier := [(root, @nil element)])
    (T := set root (@nil element) Leaf) as [Frontier All]; [auto| |].
  - split; [now intros y w [[= <- <-]|[]]|now apply all_values_set].
  - unfold search. destruct (spread _ _ _ _ _). split; [easy|]. split; [now apply all_values_set|].
    simpl. now rewrite get_set, N.eqb_refl.
Qed.

Lemma leads_cons H root e w y : within H e -> leads H root y w -> leads H root (act e y) (e :: w).
Proof. intros He [Hw <-]. split; [now constructor|easy]. Qed.

(* The whole orbit, however long its routes are. *)
Definition reached (X : list element) (root : point) := snd (search cons X (length (support X)) root).

Lemma reached_sound H X root : Forall (within H) X -> sound_tree H root (reached X root).
Proof. intros HX. apply search_sound; auto using leads_cons. Qed.

Lemma tree_orbit H root T y : is_group H -> sound_tree H root T -> has T y = true -> orbit H root y.
Proof. intros HH [All _] [w [Hw E]%All]%has_get. exists (along w). split; [now apply along_within|easy]. Qed.

Lemma carrier_within H root T y : sound_tree H root T -> Forall (within H) (carrier T y).
Proof. intros [All _]. unfold carrier. destruct (get T y) eqn:E; [apply (All _ _ E)|constructor]. Qed.

(* While the tree is deep, the route to a far point joins the generators as a short cut. *)
Fixpoint shallow (X : list element) (root : point) (tries done : nat) : tree :=
  match tries, search cons X (Nat.div2 done + 7) root with
  | S tries, ((_, w) :: _, _) => shallow (product w :: X) root tries (S done)
  | _, (_, T) => T
  end.

(* If the orbit has at most so many points, each route is multiplied out. *)
Definition tree_of (X : list element) (root : point) (few : N) : tree :=
  let T := shallow X root 2000 0 in
  if count (keys T) <=? few then snd (search (fun e w => [product (e :: w)]) X (length (keys T)) root) else T.

Lemma tree_of_sound H X root few : is_group H -> Forall (within H) X -> sound_tree H root (tree_of X root few).
Proof.
  intros HH HX. unfold tree_of. generalize 2000%nat. intros tries. destruct (_ <=? few).
  - apply search_sound; [easy|]. intros e w y He [Hw <-].
    split; [auto using product_within|apply (act_product (e :: w))].
  - generalize O. intros done. revert X done HX.
    induction tries as [|tries IH]; intros X done HX; cbn [shallow];
      destruct (search_sound H cons X (Nat.div2 done + 7) root HX (leads_cons H root)) as [Far Tree];
      destruct (search _ _ _ _) as [[|[y w] far] T]; try easy.
    apply IH. constructor; [|easy]. apply (product_within _ _ HH), (Far y). now left.
Qed.

Definition closed {V} (X : list element) (T : trie V) :=
  let points := domain T in forallb (fun e => forallb (fun y => has T (act e y)) points) X.

Lemma closed_sound {V} X (T : trie V) g y : Forall good X -> closed X T = true -> span X g ->
  has T (g y) = has T y.
Proof.
  intros HX Closed Hg. unfold closed in Closed. tests Closed.
  assert (Into : subgroup (span X) (fun g => forall y, has T y = true -> has T (g y) = true)).
  { apply span_induction; auto.
    - intros h k Hh E z. rewrite E. apply Hh.
    - intros h e He%Closed Hh z Hz. tests He. now apply He, in_domain, Hh. }
  apply eq_true_iff_eq. split; [|now apply Into].
  destruct (has_inverse _ (span_group _ HX) _ Hg) as (h & Hh & E & _). rewrite <- (E y) at 2. now apply Into.
Qed.

(* The first of the points in each orbit. *)
Definition representatives (X : list element) (points : list point) : list point :=
  let depth := length (support X) in
  let step '(chosen, T) y :=
    if has T y then (chosen, T) else (y :: chosen, snd (spread cons X depth [(y, [])] (set y [] T))) in
  fst (fold_left step points ([], Leaf)).

Lemma representatives_sound X points (P : point -> Prop) : (forall y e, In e X -> P y -> P (act e y)) ->
  (forall y, In y (representatives X points) -> P y) -> forall y, In y points -> P y.
Proof.
  intros Step. unfold representatives. generalize (length (support X)). intros depth.
  set (step := fun '(chosen, T) y => _).
  enough (K : forall s, (forall y, In y (fst (fold_left step points s)) -> P y) ->
    (forall y, In y (fst s) -> P y) /\ (all_values (fun y _ => P y) (snd s) -> forall y, In y points -> P y))
    by (intros H; now apply (K _ H)).
  induction points as [|x points IH]; [easy|]. intros [chosen T] [Chosen Rest]%IH. simpl in *.
  destruct (has T x) eqn:Seen; simpl in *; (split; [auto|]); intros All y [<-|Hy]; auto.
  - apply has_get in Seen as [w Seen]. exact (All _ _ Seen).
  - apply Rest; [|easy]. apply (spread_invariant (fun y _ => P y)); [auto|].
    split; [intros z w [[= <- <-]|[]]|apply all_values_set]; auto.
Qed.
