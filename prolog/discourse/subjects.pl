:- module(subjects,
          [ resolve/4                   % +Scene, +Deep, -Resolved, -Referent
          ]).
:- encoding(utf8).
:- use_module('../tree').
:- use_module(omitted).
:- use_module(referents).
:- use_module(tense).

/** <module> Every clause gets a tense and a subject

Going down the tree and along each chain, this works out whose subject a clause is offered. omitted.pl decides what
the clause does with the offer.

The setting passed down is above(Style, Tense, Subject), with the referent of the nearest subject or `none`.
*/

%!  resolve(+Scene, +Deep, -Resolved, -Referent) is det.
%
%   Referent is what the next sentence may omit.

resolve(scene(Style, Earlier), Deep, Resolved, Referent) :-
    sentence(Style, Earlier, Referent, Deep, Resolved).

sentence(Style, Earlier, Referent, node(sentence, none, Features, Parts0), node(sentence, none, Features, Parts)) :-
    foldl(part(Style), Parts0, Parts, Earlier, Referent).

part(Style, Role-Node0, Role-Node, Earlier, Referent) :-
    (   fits(Node0, clausal)
    ->  ( Earlier == none -> Given = none ; Given = mentioned(Earlier) ),
        clauses(above(Style, present, none), Given, Subject, Node0, Node),
        ( Subject == none -> Referent = Earlier ; Referent = Subject )
    ;   phrase_of(above(Style, present, none), Node0, Node),
        Referent = Earlier
    ).

%   Given is the offer, as supply_subject//2 takes it.

clauses(above(Style, Around, Outer), Given, Subject, node(chain, none, Features, Dependents0),
        node(chain, none, Features, Dependents)) :-
    !,
    Chain = node(chain, none, Features, Dependents0),
    partition(plays([item]), Dependents0, Items0, Others0),
    append(Front, [item-Last0], Items0),
    inherit([link(_), reported, nominal(_), time(_), relative(_)], Chain, Last0, Judged),
    narrative_tense(Judged, Around, Tense),
    early_subject(Given, Front, Last0, Items1),
    append(Earlier0, [item-Last1], Items1),
    Above = above(Style, Tense, Outer),
    foldl(item(Above, Chain), Earlier0, Earlier, before(Given, none, none), Before),
    inherit([link(_), reported, nominal(_), time(_), relative(_)], Chain, Last1, Last2),
    item(above(Style, Around, Outer), Chain, item-Last2, item-Last3, Before, before(_, Subject, _)),
    forget([link(_), reported, nominal(_), relative(_)], Last3, Last),
    maplist(dependent(Above, Chain), Others0, Others),
    append([Earlier, [item-Last], Others], Dependents).
clauses(above(Style, Around, Outer), Given, Subject) -->
    clause_tense(Around, Tense),
    rules([until_now(Style)]),
    supply_subject(Style, Given),
    (   sees(subject, Node), { \+ feature(Node, vague) }
    ->  { referent(Node, Subject) }
    ;   { Subject = none }
    ),
    { ( Subject == none -> Nearest = Outer ; Nearest = Subject ) },
    self(Clause),
    { Clause = node(Category, Lex, Features, Dependents0),
      ( feature(Clause, agentless) -> Above = above(Style, Tense, none) ; Above = above(Style, Tense, Nearest) ),
      maplist(owned(Outer, Subject), Dependents0, Owned),
      maplist(dependent(Above, Clause), Owned, Dependents) },
    become(node(Category, Lex, Features, Dependents)).

% English says whose father and whose hand: the subject's, or for a subject, that of the clause above.
owned(Outer, Subject, Role-Noun0, Role-Noun) :-
    (   ( Role == subject -> Owner = Outer ; Owner = Subject ), Owner = ref(_, agent),
        fits(Noun0, (cat(noun), pos(noun), classes([kin, body]), only([adnominal]), not(has(predicated)),
                     not(has(introduced)), not(has(negated))))
    ->  pronoun_node(Owner, [], Pronoun), give_first(possessor, Pronoun, Noun0, Noun)
    ;   Noun = Noun0
    ).

% -어 왔다 reaches the present, unless the text is a history.
until_now(Style) -->
    has(operators(Operators0)), { selectchk(hitherto-_, Operators0, Operators) },
    ( { memberchk(Style, [news, talk]) } -> set(tense(present)) ; set(operators(Operators)) ).

% 성을 쌓고 왕은 돌아갔다: the topic of the last clause is also the subject of the first.
early_subject(Given, [item-First0|Middle], Last0, Items) :-
    (   Given \= gap(_), Given \= controller(_),
        \+ ( member(_-Item, [item-First0|Middle]), fits(Item, dep(subject)) ),
        fits(First0, (has(link(and_then)) ; not(dep(slot(obj))))),
        take(subject, Subject, Last0, Last),
        ( fits(Subject, class(agent)) ; fits(Subject, has(topic)), \+ fits(First0, dep(slot(obj))) )
    ->  give(subject, Subject, First0, First)
    ;   First = First0, Last = Last0
    ),
    append([item-First|Middle], [item-Last], Items).

item(Above, Chain, item-Written, item-Clause, before(Given1, Topic0, Patient0), before(Given, Topic, Patient)) :-
    shared_object(Patient0, Given1, Given0, Written, Clause0),
    ( feature(Chain, gap(slot(obj))), Given0 \= none -> set(gap(slot(obj)), Clause0, Clause1) ; Clause1 = Clause0 ),
    (   Given0 = shared(Previous), Topic0 \== none, Topic0 \== Previous,
        ( Topic0 = ref(_, agent) ; Previous = ref(_, thing) )
    ->  Offered = mentioned_here(Topic0)
    ;   Given0 = shared(ref(_, thing)), fits(Clause1, (dep(slot(obj)) ; dep(complement))),
        (   Above = above(court, _, _)
        ;   Above = above(history, _, _), Patient0 == none,
            fits(Clause1, (classes([creation, social, cognition]), not(flag(state))))
        )
    ->  Offered = none
    ;   Offered = Given0
    ),
    ( feature(Chain, mood(order)) -> set(mood(order), Clause1, Clause2) ; Clause2 = Clause1 ),
    clauses(Above, Offered, Subject, Clause2, Clause),
    patient(Clause, Patient),
    (   fits(Clause, (has(agentless) ; has(existential)))
    ->  ( Given1 = shared(_) -> Given = none ; Given = Given1 ), Topic = Topic0
    ;   Subject == none -> Given = Given0, Topic = Topic0
    ;   Above = above(court, _, _),
        fits(Clause, (link([as, background]), dep(subject, (not(class(ruler)), not(cat(pronoun))))))
    ->  Given = none, Topic = none
    ;   Given = shared(Subject),
        ( ( Topic0 == none ; fits(Clause, dep(subject, has(topic))) ) -> Topic = Subject ; Topic = Topic0 )
    ).

% 석기를 만들어 썼다: the object of one clause is understood in the next.
patient(Clause, Patient) :-
    (   fits(Clause, (has(agentless), dep(subject, not(cat(pronoun))))), sees(subject, Node, Clause, _)
    ->  referent(Node, Referent), Patient = subject(Referent)
    ;   fits(Clause, link([and_then, and, but])), sees(slot(obj), Node, Clause, _), \+ fits(Node, clausal)
    ->  referent(Node, Referent), Patient = object(Referent)
    ;   Patient = none
    ).

shared_object(Patient, Given0, Given, Clause0, Clause) :-
    (   Patient \== none,
        fits(Clause0, (pos(verb), english([Verb, slot(obj, _)|_]), not(dep(slot(obj))), not(dep(subject)),
                       not(flag(erg)), not(has(passive)), not(has(intransitive)), not(dep(quotation)),
                       not(dep(complement)))),
        Verb \== be
    ->  (   Patient = subject(Referent)
        ->  Given = shared(Referent), set(passive, Clause0, Clause1), set(agentless, Clause1, Clause)
        ;   Patient = object(Referent), pronoun_node(Referent, [], Pronoun), Given = Given0,
            give(slot(obj), Pronoun, Clause0, Clause)
        )
    ;   Given = Given0, Clause = Clause0
    ).

dependent(Above, Clause, Role-Node0, Role-Node) :-
    (   fits(Node0, clausal)
    ->  given(Role, Node0, Clause, Above, Given),
        clauses(Above, Given, _, Node0, Node)
    ;   phrase_of(Above, Node0, Node)
    ).

given(_, Node, _, _, free) :-
    fits(Node, ( has(nominal(_)), not(has(nominal(whether))), not(has(nominal(fact)))
               ; link([purpose, intention, in_doing, by, to_be_able, adverbial, without]) )),
    !.
given(manner, _, _, _, free) :- !.
given(_, Node, _, _, none) :- fits(Node, (has(nominal(fact)), not(has(wanted(_))), (has(copula) ; pos(adj)))), !.
given(_, Node, _, above(_, _, Subject), Given) :-
    (   Subject == none
    ->  ( fits(Node, link([while, after, before, midway, instead_of, rather_than])) -> Given = free ; Given = none )
    ;   fits(Node, (has(fronted), link([when, as, if]), dep(slot(obj)))) -> Given = none
    ;   Given = controller(Subject)
    ).

phrase_of(above(Style, _, _), Node0, Node) :-
    Node0 = node(sentence, _, _, _),
    !,
    ( Style == news -> Inner = talk ; Style == court -> Inner = history ; Inner = Style ),
    sentence(Inner, none, _, Node0, Node).
phrase_of(above(_, _, Subject), Node0, Node) :-
    fits(Node0, (cat(noun), flag(reflexive))),
    !,
    ( Subject == none -> Referent = ref(they, agent) ; Referent = Subject ),
    set(refers(Referent), Node0, Node).
phrase_of(Above, Noun, node(Category, Lex, Features, Dependents)) :-
    Noun = node(Category, Lex, Features, Dependents0),
    maplist(noun_dependent(Above, Noun), Dependents0, Dependents).

noun_dependent(Above, Noun, Role-Node0, Role-Node) :-
    (   fits(Node0, clausal)
    ->  (   feature(Node0, gap(Gap)), ( Gap == subject ; Gap == slot(obj), \+ subject_in(Node0) )
        ->  referent(Noun, Referent), Given = gap(Referent)
        ;   fits(Node0, ((has(relative(content)) ; has(time(content))),
                         (has(copula) ; pos(adj) ; dep(slot(obj)) ; has(operators([past-_|_])))))
        ->  Given = none
        ;   Given = free
        ),
        clauses(Above, Given, _, Node0, Node1),
        ( Given = gap(_) -> set(gap(subject), Node1, Node) ; Node = Node1 )
    ;   phrase_of(Above, Node0, Node)
    ).

subject_in(Clause) :- fits(Clause, (dep(subject) ; dep(item, dep(subject)))).
