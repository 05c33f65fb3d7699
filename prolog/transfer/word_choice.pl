:- module(word_choice,
          [ choose_senses/3             % +Scene, +Tree, -Chosen
          ]).
:- encoding(utf8).
:- use_module('../korean/units/glosses').
:- use_module('../lexicon').
:- use_module('../tree').
:- use_module(slots).

/** <module> Word choice: Viterbi search over the senses of a tree

Going up, each sense of a word gets the best score of the subtree under it: its own merit, plus for each
dependent the best of that dependent's scores and how well the two senses go together. Going down, the choices
are fixed. The chosen sense is put first.
*/

%!  choose_senses(+Scene, +Tree, -Chosen) is det.

choose_senses(scene(Style, _), Tree, Chosen) :-
    findall(Cue, ( subnode(Tree, Node), cue_of(Node, Cue) ), Found),
    sort(Found, Cues),
    scored(setting(Style, Cues), root, none, Tree, Scored),
    fixed(none, root, Scored, Chosen).

cue_of(node(Category, lex(Key, _, [sense(_, _, Class, _, _)|Others]), _, _), Cue) :-
    (   Category == clause
    ->  ( atom_concat(Key, 다, Cue) ; atom_concat(Cue, 하, Key) ; atom_concat(Cue, 되, Key) )
    ;   (   Cue = Key
        ;   \+ ( member(Other, Others), \+ sense_flag(Other, rare), \+ sense_class(Other, Class) ), Cue = class(Class)
        )
    ).
cue_of(node(date, _, _, _), class(date)).

% Above is the nearest word that governs Node, or `none`.
scored(Setting, Role, Above, Node, scored(Node, Ranked, Below)) :-
    Node = node(_, Lex, _, Dependents),
    ( Lex == none -> Own = Above ; Own = Node ),
    maplist(scored_dependent(Setting, Own), Dependents, Below),
    (   Lex = lex(_, _, [Only])
    ->  Ranked = [0-Only]
    ;   Lex = lex(_, _, Senses)
    ->  (   member(sense(_, _, _, _, origin(_, _, _, [_|_])), Senses)
        ->  findall(Cue, near_cue(Above, Dependents, Cue), Near)
        ;   Near = []
        ),
        foldl(sense_score(Setting, Role, Node, Near, Below), Senses, Ranked, place(none, 0, 0), _)
    ;   Ranked = []
    ).

scored_dependent(Setting, Above, Role-Node, Role-Scored) :- scored(Setting, Role, Above, Node, Scored).

near_cue(Above, _, Cue) :- cue_of(Above, Cue).
near_cue(_, Dependents, Cue) :- member(_-Dependent, Dependents), head(Dependent, Head), cue_of(Head, Cue).

sense_score(Setting, Role, Node, Near, Below, Sense, Score-Sense, place(Earlier, Before, Count),
            place(Folder, Rank, Next)) :-
    ( sense_flag(Sense, folder(Folder)) -> true ; Folder = none ),
    ( Count =:= 0 -> Rank = 0 ; Folder == Earlier -> Rank is Before + 1 ; Rank = 1 ),
    Next is Count + 1,
    aggregate_all(sum(Points), merit(Setting, Role, Node, Near, Sense, Points), Merit),
    foldl(add_dependent(Sense), Below, Merit, Total),
    Score is Total - 4 * min(Rank, 4) - Count / 100.

add_dependent(Sense, Role-Scored, Total0, Total) :-
    best(Sense, Role, Scored, Score, _),
    Total is Total0 + Score.

best(Above, Role, scored(Node, Ranked, _), Score, Sense) :-
    (   Ranked \== [] -> Candidates = Ranked
    ;   sense(Node, Own) -> Candidates = [0-Own]
    ;   Candidates = [0-none]
    ),
    foldl(better(Above, Role, Node), Candidates, none, Score-Sense).

better(Above, Role, Node, Merit-Sense, Best0, Best) :-
    affinity(Above, Role, Node, Sense, Points),
    Total is Merit + Points,
    ( Best0 = Score-_, Score >= Total -> Best = Best0 ; Best = Total-Sense ).

fixed(Above, Role, Scored, node(Category, Lex, Features, Dependents)) :-
    Scored = scored(node(Category, Lex0, Features, _), Ranked, Below),
    (   Ranked = [_, _|_]
    ->  best(Above, Role, Scored, _, Sense),
        Lex0 = lex(Key, Spans, Senses),
        exclude(==(Sense), Senses, Others),
        Lex = lex(Key, Spans, [Sense|Others])
    ;   Lex = Lex0,
        ( Ranked = [_-Sense] -> true ; Sense = none )
    ),
    maplist(fixed_dependent(Sense), Below, Dependents).

fixed_dependent(Above, Role-Scored, Role-Node) :- fixed(Above, Role, Scored, Node).

%   What speaks for a sense, apart from the senses around it.

merit(_, _, _, _, sense(_, _, _, _, origin(_, Layer, _, _)), Points) :-
    memberchk(Layer-Points, [glossary-2000, user-1000, imported-(-200)]).
merit(_, _, _, _, Sense, -30) :- sense_flag(Sense, rare).
merit(_, _, Node, _, sense(_, _, _, _, origin(_, _, Listed, _)), Points) :-
    feature(Node, hanja(Written)),
    Listed \== '',
    ( Written == Listed -> Points = 90 ; hanja_agrees(Written, Listed) -> Points = 60 ; Points = -60 ).
merit(setting(Style, Cues), _, node(_, lex(Key, _, _), _, _), Near, Sense, Points) :-
    Sense = sense(_, _, _, Flags, origin(_, _, _, Wanted)),
    (   member(Cue, Wanted), cued(Cue, Near) -> ( memberchk(rare, Flags), atom(Cue) -> Points = 48 ; Points = 36 )
    ;   member(Cue, Wanted), Cue \== Key, atom(Cue), memberchk(Cue, Cues)
    ->  ( memberchk(rare, Flags) -> Points = 38 ; Points = 18 )
    ;   memberchk(dom(history), Flags), memberchk(Style, [history, court])
    ->  ( Wanted == [] -> Points = 12 ; Points = 3 )
    ;   Wanted \== [], Points = -2
    ).
merit(setting(Style, _), _, _, _, Sense, -14) :-
    (   memberchk(Style, [news, talk])
    ->  sense_flag(Sense, dom(history))
    ;   sense_flag(Sense, folder(world)), \+ sense_class(Sense, state)
    ).
merit(setting(Style, _), _, node(_, lex(Key, _, _), _, _), _, sense(_, English, _, _, _), Points) :-
    table_rows(ko_sense/4, Key, Rows),
    Rows \== [],
    include(atom, English, Words),
    atomic_list_concat(Words, ' ', Gloss),
    memberchk([Gloss, Style, Points], Rows).
merit(_, _, Node, _, Sense, -35) :-
    sense_flag(Sense, label),
    \+ fits(Node, (dep(number, has(ordinal)) ; dep(modifier, classes([rank, system, vehicle, document, artifact])))).
merit(_, Role, Node, _, sense(Pos, _, _, _, _), Points) :-
    form_merit(Pos, Role, Node, Points).

form_merit(attr, Role, Node, Points) :-
    (   Role == modifier -> Points = 9
    ;   fits(Node, key(Key)), sub_atom(Key, _, 1, 0, 적) -> Points = 0
    ;   Points = -25
    ).
form_merit(name, _, Node, 6) :- feature(Node, tag('NNP')).
form_merit(name, _, Node, -20) :- fits(Node, (dep(number) ; dep(determiner) ; has(plural))).
form_merit(adj, _, Node, Points) :-
    ( feature(Node, tag('VV')) -> Points = -10 ; feature(Node, tag('VA')) -> Points = 10 ).
form_merit(counter, _, Node, -20) :- \+ fits(Node, (dep(number) ; dep(determiner))).
form_merit(conj, _, Node, 4) :- feature(Node, tag('MAJ')).

cued(class(Ancestor), Cues) :- !, member(class(Class), Cues), is_a(Class, Ancestor), !.
cued(Cue, Cues) :- memberchk(Cue, Cues).

%   How well the sense of a head goes with the sense of a dependent.

affinity(Verb, argument, Node, Sense, Points) :-
    Verb = sense(Pos, Frame, _, Flags, _),
    memberchk(Pos, [verb, adj]),
    feature(Node, case(Case)),
    !,
    ( feature(Node, class(Class)) -> true ; Sense = sense(_, _, Class, _, _) -> true ; Class = thing ),
    (   memberchk(derived(passive), Flags), memberchk(Case, [subject, none]) -> Acts = object ; Acts = Case ),
    (   slot_case(Slot, Acts), memberchk(slot(Slot, Classes), Frame), \+ ( Slot == to, is_a(Class, time) )
    ->  ( Slot == comp -> Base = 0 ; Slot == obj -> Base = 8 ; Base = 6 ),
        selection(Classes, Class, Extra),
        ( Slot == obj -> cooccurrence(Verb, Sense, Habit) ; Habit = 0 ),
        Points is Base + Extra + Habit
    ;   Acts == object
    ->  Points = -20
    ;   memberchk(Acts, [subject, none]), memberchk(subj(Classes), Flags)
    ->  selection(Classes, Class, Points)
    ;   Points = 0
    ).
affinity(sense(num, _, _, _, _), modifier, _, sense(attr, [Label], _, _, _), 30) :- sub_atom(Label, _, 1, 0, '.'), !.
affinity(sense(name, _, Above, _, _), modifier, _, sense(name, _, Class, _, _), 34) :-
    is_a(Above, person), is_a(Class, person), !.
affinity(sense(noun, _, Above, _, _), modifier, _, sense(name, _, Class, _, _), 14) :-
    is_a(Above, person), is_a(Class, person), !.
affinity(sense(name, _, Above, _, _), modifier, _, sense(noun, _, Class, _, _), 14) :-
    is_a(Above, person), is_a(Class, official), !.
affinity(Head, Role, _, Sense, Points) :- memberchk(Role, [modifier, adnominal]), !, cooccurrence(Sense, Head, Points).
affinity(_, _, _, _, 0).

cooccurrence(sense(Pos, English, _, _, _), sense(_, Words, _, _, _), Points) :-
    ( Pos == noun -> last(English, Left) ; English = [Left|_] ),
    last(Words, Right), atom(Left), atom(Right),
    atomic_list_concat([Left, ' ', Right], Pair),
    table_rows(en_cooccurrence/2, Pair, [[Points]]),
    !.
cooccurrence(_, _, 0).

selection([], _, 0) :- !.
selection(Classes, Class, Points) :- ( is_any(Class, Classes) -> Points = 16 ; Points = -6 ).
