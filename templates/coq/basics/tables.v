(** Finite maps on points, as binary tries; sets of points; permutations as tables of images. *)

Inductive trie (V : Type) := Leaf | Node (even : trie V) (value : option V) (odd : trie V).
Arguments Leaf {V}.
Arguments Node {V}.

Fixpoint lookup {V} (t : trie V) (k : positive) : option V :=
  match t with
  | Leaf => None
  | Node l v r => match k with xH => v | xO k => lookup l k | xI k => lookup r k end
  end.

Fixpoint insert {V} (k : positive) (w : V) (t : trie V) : trie V :=
  let '(l, v, r) := match t with Leaf => (Leaf, None, Leaf) | Node l v r => (l, v, r) end in
  match k with
  | xH => Node l (Some w) r
  | xO k => Node (insert k w l) v r
  | xI k => Node l v (insert k w r)
  end.

Definition get {V} (t : trie V) (x : point) := lookup t (N.succ_pos x).
Definition set {V} (x : point) (w : V) (t : trie V) := insert (N.succ_pos x) w t.
Definition has {V} (t : trie V) (x : point) := if get t x then true else false.

Lemma get_set {V} x (w : V) t y : get (set x w t) y = if y =? x then Some w else get t y.
Proof.
  assert (E : (y =? x) = (N.succ_pos y =? N.succ_pos x)%positive).
  { apply eq_true_iff_eq. rewrite N.eqb_eq, Pos.eqb_eq. split; [congruence|].
    intros E. rewrite <- (N.pos_pred_succ y), E. apply N.pos_pred_succ. }
  rewrite E. unfold get, set. generalize (N.succ_pos y). clear. revert t.
  induction (N.succ_pos x) as [k IH|k IH|]; intros [|l v r] [j|j|]; simpl; rewrite ?IH; reflexivity.
Qed.

Definition all_values {V} (P : point -> V -> Prop) (t : trie V) := forall x v, get t x = Some v -> P x v.

Lemma all_values_leaf {V} (P : point -> V -> Prop) : all_values P Leaf.
Proof. discriminate. Qed.

Lemma all_values_set {V} (P : point -> V -> Prop) x w t :
  P x w -> all_values P t -> all_values P (set x w t).
Proof. intros Hw Ht y v. rewrite get_set. destruct (N.eqb_spec y x); [congruence|apply Ht]. Qed.

Lemma succ_pos_pred k : N.succ_pos (Pos.pred_N k) = k.
Proof. destruct k; simpl; now rewrite ?Pos.succ_pred_double. Qed.

Fixpoint keys {V} (t : trie V) : list positive :=
  match t with
  | Leaf => []
  | Node l v r => (if v then [xH] else []) ++ map xO (keys l) ++ map xI (keys r)
  end.
Definition domain {V} (t : trie V) : list point := map Pos.pred_N (keys t).
Definition count {T} (l : list T) := N.of_nat (length l).

(* The standard library has these four, but renamed them in Coq 8.20. *)
Lemma length_of_app {T} (l m : list T) : length (l ++ m) = (length l + length m)%nat.
Proof. induction l; simpl; congruence. Qed.

Lemma length_of_map {S T} (f : S -> T) l : length (map f l) = length l.
Proof. induction l; simpl; congruence. Qed.

Lemma length_of_rev {T} (l : list T) : length (rev l) = length l.
Proof. induction l as [|x l IH]; simpl; [easy|]. now rewrite length_of_app, Nat.add_1_r, IH. Qed.

Lemma length_of_seq n : forall start, length (seq start n) = n.
Proof. induction n; simpl; congruence. Qed.

Lemma in_keys {V} (t : trie V) : forall k, In k (keys t) <-> lookup t k <> None.
Proof.
  induction t as [|l IHl v r IHr]; intros k; simpl; [tauto|]. rewrite !in_app_iff, !in_map_iff. split.
  - intros [H|[(j & <- & H%IHl)|(j & <- & H%IHr)]]; auto. destruct v; [|easy]. now destruct H as [<-|[]].
  - destruct k as [k|k|]; [intros H%IHr; eauto|intros H%IHl; eauto|]. destruct v; simpl; tauto.
Qed.

Lemma in_domain {V} (t : trie V) x : In x (domain t) <-> has t x = true.
Proof.
  transitivity (In (N.succ_pos x) (keys t)); [|rewrite in_keys; unfold has, get; now destruct (lookup t _)].
  unfold domain. rewrite in_map_iff. split; [intros (k & <- & H); now rewrite succ_pos_pred|].
  intros H. exists (N.succ_pos x). now rewrite N.pos_pred_succ.
Qed.

Lemma map_distinct {S T} (f : S -> T) l : (forall x y, f x = f y -> x = y) -> NoDup l -> NoDup (map f l).
Proof. intros Hf. induction 1; simpl; constructor; [|easy]. now intros (y & ->%Hf & Hy)%in_map_iff. Qed.

Lemma distinct_images {S T} (f : S -> T) l x y : NoDup (map f l) -> In x l -> In y l -> f x = f y -> x = y.
Proof.
  induction l as [|z l IH]; [easy|]. intros [New Distinct]%NoDup_cons_iff [->|Hx] [->|Hy] E; auto; destruct New.
  - rewrite E. now apply in_map.
  - rewrite <- E. now apply in_map.
Qed.

Lemma app_distinct {T} (l m : list T) : NoDup l -> NoDup m -> (forall x, In x l -> ~ In x m) -> NoDup (l ++ m).
Proof. induction 1; simpl; [easy|]. intros Hm Apart. constructor; [rewrite in_app_iff; firstorder|auto]. Qed.

Lemma domain_distinct {V} (t : trie V) : NoDup (domain t).
Proof.
  apply map_distinct; [intros j k E; now rewrite <- (succ_pos_pred j), E, succ_pos_pred|].
  induction t as [|l IHl v r IHr]; simpl; [constructor|].
  enough (NoDup (map xO (keys l) ++ map xI (keys r))).
  - destruct v; [constructor|]; auto. now intros [(k & E & _)%in_map_iff|(k & E & _)%in_map_iff]%in_app_or.
  - apply app_distinct; try (apply map_distinct; congruence).
    now intros k (i & <- & _)%in_map_iff (j & E & _)%in_map_iff.
Qed.

Lemma has_get {V} (t : trie V) x : has t x = true <-> exists v, get t x = Some v.
Proof. unfold has. destruct (get t x); split; eauto; [easy|now intros []]. Qed.

Lemma fold_invariant {S T} (P : S -> Prop) (f : S -> T -> S) l :
  (forall s t, In t l -> P s -> P (f s t)) -> forall s, P s -> P (fold_left f l s).
Proof. induction l; simpl; auto 6. Qed.

Ltac tests H := rewrite ?andb_true_iff, ?forallb_forall, ?N.eqb_eq in H.

Definition trie_of {V} : list (point * V) -> trie V := fold_right (fun '(x, v) => set x v) Leaf.

Lemma get_trie_of {V} (l : list (point * V)) x v : NoDup (map fst l) -> get (trie_of l) x = Some v <->
  In (x, v) l.
Proof.
  induction l as [|[y w] l IH]; [easy|]. simpl. intros [New Distinct]%NoDup_cons_iff. rewrite get_set.
  destruct (N.eqb_spec x y) as [->|]; [|rewrite IH; intuition congruence].
  split; [left; congruence|]. intros [|I%(in_map fst)]; [congruence|easy].
Qed.

Definition set_of : list point -> trie unit := fold_right (fun x => set x tt) Leaf.

Lemma has_set_of l x : has (set_of l) x = true <-> In x l.
Proof.
  induction l as [|y l IH]; simpl; [easy|]. rewrite <- IH. unfold has. rewrite get_set.
  destruct (N.eqb_spec x y); intuition congruence.
Qed.

Fixpoint all_new (seen : trie unit) (l : list point) : bool :=
  match l with [] => true | x :: l => negb (has seen x) && all_new (set x tt seen) l end.
Definition distinct := all_new Leaf.

Lemma distinct_sound l : distinct l = true -> NoDup l.
Proof.
  enough (H : forall seen, all_new (set_of seen) l = true -> NoDup l /\ forall x, In x l -> ~ In x seen)
    by apply (H []).
  induction l as [|x l IH]; simpl; intros seen H; [split; [constructor|easy]|].
  apply andb_prop in H as [New H]. apply (IH (x :: seen)) in H as [Hl Hs]. split.
  - constructor; [|easy]. intros Hx. apply (Hs x Hx). now left.
  - intros y [<-|Hy] Seen; [|apply (Hs y Hy); now right].
    apply has_set_of in Seen. now rewrite Seen in New.
Qed.

(* A table fixes the points that it does not list. *)
Definition table := trie point.
Definition image (t : table) : permutation := fun x => match get t x with Some y => y | None => x end.

Fixpoint overlay (f : permutation) (s t : table) : table :=
  match s with
  | Leaf => t
  | Node l v r =>
      match t with
      | Leaf => Node (overlay f l Leaf) (option_map f v) (overlay f r Leaf)
      | Node l' v' r' =>
          Node (overlay f l l') (match v with Some y => Some (f y) | None => v' end) (overlay f r r')
      end
  end.
Definition compose (s t : table) := overlay (image t) s t.

Lemma get_overlay f s t x :
  get (overlay f s t) x = match get s x with Some y => Some (f y) | None => get t x end.
Proof.
  unfold get. generalize (N.succ_pos x). revert t. induction s as [|l IHl v r IHr]; [easy|].
  intros [|l' v' r'] [k|k|]; simpl; rewrite ?IHl, ?IHr; reflexivity.
Qed.

Lemma image_compose s t x : image (compose s t) x = image t (image s x).
Proof. unfold compose, image at 1 4. rewrite get_overlay. now destruct (get s x). Qed.

Fixpoint every {V} (test : positive -> V -> bool) (t : trie V) : bool :=
  match t with
  | Leaf => true
  | Node l v r =>
      match v with Some w => test xH w | None => true end &&
      every (fun k => test k~0%positive) l && every (fun k => test k~1%positive) r
  end.

Lemma every_spec {V} (t : trie V) : forall test,
  every test t = true <-> forall k w, lookup t k = Some w -> test k w = true.
Proof.
  induction t as [|l IHl v r IHr]; intros test; simpl; [easy|].
  rewrite !andb_true_iff, IHl, IHr. split.
  - intros [[Hv Hl] Hr] [k|k|] w E; auto. now subst v.
  - intros H. repeat split; auto. destruct v; auto.
Qed.

Definition is_identity : table -> bool := every (fun k y => y =? Pos.pred_N k).

Lemma is_identity_spec t : is_identity t = true <-> forall x, image t x = x.
Proof.
  unfold is_identity, image, get. rewrite every_spec. split.
  - intros H x. destruct (lookup t _) eqn:E; [|easy].
    apply H, N.eqb_eq in E. now rewrite N.pos_pred_succ in E.
  - intros H k y E. specialize (H (Pos.pred_N k)).
    rewrite succ_pos_pred, E in H. now apply N.eqb_eq.
Qed.

Lemma image_outside t x : ~ In x (domain t) -> image t x = x.
Proof. rewrite in_domain. unfold has, image. now destruct (get t x). Qed.

Definition tabulate (f : permutation) (points : list point) : table := trie_of (map (fun x => (x, f x)) points).

Lemma image_tabulate f points x : image (tabulate f points) x = if in_dec N.eq_dec x points then f x else x.
Proof.
  induction points as [|y points IH]; [easy|]. unfold image in *. cbn [tabulate map trie_of fold_right].
  rewrite get_set. fold (trie_of (map (fun x => (x, f x)) points)). fold (tabulate f points).
  destruct (N.eqb_spec x y) as [->|]; [|rewrite IH]; repeat destruct (in_dec _ _ _); simpl in *;
    intuition congruence.
Qed.
