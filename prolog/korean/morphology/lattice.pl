:- module(lattice,
          [ run_paths/2                 % +Run, -Paths
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).
:- use_module('../../lexicon').
:- use_module('../hangul').
:- use_module(costs).
:- use_module(forms).

/** <module> The lattice of one run of Hangul

Stems are scanned forward from each syllable. Endings and particles are scanned backward from the
end, and each one says which base the stem before it must show.

Position 2N lies after N syllables, and 2N-1 before the coda of the Nth, where 간 is cut into 가 and ㄴ.
The chart holds, for each position, the cheapest ways from there to the end of the run:
path(Cost, Need, FirstClass, LastClass, Morphemes). Need is `free`, or the kind of base wanted.
*/

beam(1300).
unknown_word_cost(150).

%!  run_paths(+Run, -Paths) is det.
%
%   The analyses of Run, cheapest first. Morphemes are m(Form, Tag, Note, Start, End), with offsets
%   within Run. There is always one, since any run can be an unknown word.

run_paths(Run, Paths) :-
    text_jamo(Run, Syllables),
    Jamo =.. [jamo|Syllables],
    atom_chars(Run, Characters),
    atom_length(Run, Length),
    Last is 2 * Length,
    empty_chart(Last, Chart),
    empty_chart(Length, Stems),
    empty_chart(Length, Fronts),
    scan_forward(Characters, 0, Stems, Fronts),
    scan_unknown(Run, Stems),
    put(Chart, Last, path(0, free, end, end, [])),
    scan_backward(Last, run(Run, Jamo, Stems-Fronts, Chart)),
    cell(Chart, 0, All),
    paths_needing(All, free, Paths).

% A cell is unbound until something is put in it.
empty_chart(Last, Chart) :-
    Size is Last + 1,
    functor(Chart, chart, Size).

cell(Chart, Position, Items) :-
    Index is Position + 1,
    arg(Index, Chart, Cell),
    ( var(Cell) -> Items = [] ; Items = Cell ).

put(Chart, Position, Item) :-
    put_all(Chart, Position, [Item]).

put_all(Chart, Position, New) :-
    Index is Position + 1,
    arg(Index, Chart, Cell),
    ( var(Cell) -> onto(New, [], Items) ; onto(New, Cell, Items) ),
    setarg(Index, Chart, Items).

onto([], Items, Items).
onto([Item|New], Items0, Items) :- onto(New, [Item|Items0], Items).

paths_needing(All, Need, Paths) :-
    needing(All, Need, Unsorted),
    sort(1, @=<, Unsorted, Paths).

needing([], _, []).
needing([Path|Paths], Need, Found) :-
    Path = path(_, Own, _, _, _),
    (   Own == Need
    ->  Found = [Path|Rest]
    ;   Found = Rest
    ),
    needing(Paths, Need, Rest).

                /*******************************
                *           FORWARD            *
                *******************************/

%   By where they end, Stems holds the free forms, and Fronts the stretches that begin a longer key.

scan_forward([], _, _, _).
scan_forward([First|Later], Start, Stems, Fronts) :-
    End is Start + 1,
    add_free_forms(First, Start, End, Stems),
    grow_stem(Later, First, Start, End, Stems, Fronts),
    scan_forward(Later, End, Stems, Fronts).

grow_stem([], _, _, _, _, _).
grow_stem([Next|Later], Front, Start, At, Stems, Fronts) :-
    key_sequels(Front, Sequels),
    End is At + 1,
    (   Sequels == none, At - Start > 1
    ->  true
    ;   put(Fronts, At, front(Start, Front, Sequels)),
        atom_concat(Front, Next, Key),
        ( may_end(Sequels, Next) -> add_free_forms(Key, Start, End, Stems) ; true ),
        ( may_continue(Sequels, Next) -> grow_stem(Later, Key, Start, End, Stems, Fronts) ; true )
    ).

add_free_forms(Key, Start, End, Stems) :-
    free_forms(Key, Forms),
    ( Forms == [] -> true ; put(Stems, End, Start-Forms) ).

scan_unknown(Run, Stems) :-
    tag_class('NF', Class),
    spelling_costs(Run, Costs),
    unknown_prefixes(Costs, 1, Run, Class, Stems).

unknown_prefixes([], _, _, _, _).
unknown_prefixes([Spelling|Costs], End, Run, Class, Stems) :-
    (   ( End =< 16 ; Costs \= [_, _, _, _, _|_] )
    ->  sub_atom(Run, 0, End, _, Form),
        unknown_word_cost(Unknown),
        Cost is Unknown + Spelling,
        put(Stems, End, 0-[form(Form, 'NF', -, Class, Cost)])
    ;   true
    ),
    Next is End + 1,
    unknown_prefixes(Costs, Next, Run, Class, Stems).

                /*******************************
                *           BACKWARD           *
                *******************************/

scan_backward(0, Run) :-
    !,
    elided_stem(0, Run).
scan_backward(Position, Run) :-
    Run = run(_, _, _, Chart),
    cell(Chart, Position, Paths),
    ( Paths == [] -> true ; expand(Position, Run) ),
    Previous is Position - 1,
    scan_backward(Previous, Run).

expand(Position, Run) :-
    Run = run(_, _, Stems-_, Chart),
    elided_stem(Position, Run),
    (   best_paths(Chart, Position, free, Paths)
    ->  End is Position // 2,
        scan_tails(End, End, Paths, Run),
        cell(Stems, End, Found),
        add_stems(Found, End, Paths, Chart)
    ;   true
    ),
    cell(Chart, Position, All),
    sort(2, @<, All, Kinds),
    add_bases(Kinds, Position, Run).

best_paths(Chart, Position, Need, [Best|Near]) :-
    cell(Chart, Position, All),
    paths_needing(All, Need, [Best|Others]),
    Best = path(Cost, _, _, _, _),
    beam(Beam),
    Limit is Cost + Beam,
    within(Others, Limit, 7, Near).

within([], _, _, []).
within([Path|Paths], Limit, Room, Near) :-
    Path = path(Cost, _, _, _, _),
    (   Room > 0, Cost =< Limit
    ->  Near = [Path|Rest],
        Left is Room - 1,
        within(Paths, Limit, Left, Rest)
    ;   Near = []
    ).

add_stems([], _, _, _).
add_stems([Start-Forms|Stems], End, Paths, Chart) :-
    add_forms(Forms, _, Start, End, Paths, Chart),
    add_stems(Stems, End, Paths, Chart).

% A bound Conjugation leaves out the stems of other conjugations.
add_forms([], _, _, _, _, _).
add_forms([Form|Forms], Conjugation, Start, End, Paths, Chart) :-
    Form = form(_, _, Note, _, _),
    (   ( var(Conjugation) ; Conjugation == Note )
    ->  Position is 2 * Start,
        extended(Form, Start, End, free, Paths, Extended),
        put_all(Chart, Position, Extended)
    ;   true
    ),
    add_forms(Forms, Conjugation, Start, End, Paths, Chart).

%   The cheapest continuation for each last class: the next word's cost depends on nothing else.

extended(form(Form, Tag, Note, Class, Cost), Start, End, Need, Paths, Best) :-
    prefixed(Paths, m(Form, Tag, Note, Start, End), Class, Cost, Need, Extended),
    (   Extended = [_]
    ->  Best = Extended
    ;   sort(1, @=<, Extended, Sorted),
        sort(4, @<, Sorted, Best)
    ).

prefixed([], _, _, _, _, []).
prefixed([path(Cost0, _, First, Last0, Morphemes)|Paths], Morpheme, Class, Own, Need,
         [path(Cost, Need, Class, Last, [Morpheme|Morphemes])|Extended]) :-
    (   First == end
    ->  Cost = Own, Last = Class
    ;   link_cost(Class, 0, First, Link),
        Cost is Cost0 + Own + Link,
        Last = Last0
    ),
    prefixed(Paths, Morpheme, Class, Own, Need, Extended).

scan_tails(Start, End, Paths, Run) :-
    Run = run(Text, Jamo, _, Chart),
    Size is End - Start,
    (   Start >= 0,
        sub_atom(Text, Start, Size, _, Syllables),
        syllable_before(Start, Jamo, Before),
        tail_forms(Syllables, Before, Tails)
    ->  add_tails(Tails, Start, End, Paths, Chart),
        Earlier is Start - 1,
        scan_tails(Earlier, End, Paths, Run)
    ;   true
    ).

syllable_before(Start, Jamo, Before) :-
    ( arg(Start, Jamo, Syllable) -> Before = Syllable ; Before = none ).

add_tails([], _, _, _, _).
add_tails([tail(Cut, Need, Forms)|Tails], Start, End, Paths, Chart) :-
    Position is 2 * Start - Cut,
    From is Start - Cut,
    extended_by_all(Forms, From, End, Need, Paths, Extended),
    put_all(Chart, Position, Extended),
    add_tails(Tails, Start, End, Paths, Chart).

extended_by_all([], _, _, _, Paths, Paths).
extended_by_all([Form|Forms], Start, End, Need, Paths0, Paths) :-
    extended(Form, Start, End, Need, Paths0, Paths1),
    extended_by_all(Forms, Start, End, Need, Paths1, Paths).

%   학교다 is 학교 + 이 + 다, and 가야겠다 is 가야 + 하 + 겠다.

elided_stem(Position, run(_, Jamo, _, Chart)) :-
    End is Position // 2,
    (   Position mod 2 =:= 0,
        \+ ( arg(End, Jamo, s(_, _, Coda)), Coda \== '' ),
        cell(Chart, Position, All),
        after_elision(All, Paths),
        Paths \== []
    ->  add_elided(이, 'VCP', 250, End, Paths, Chart),
        (   arg(End, Jamo, s(ㅇ, ㅑ, '')),
            include(starts_with(겠), Paths, Futures),
            Futures \== []
        ->  add_elided(하, 'VX', 0, End, Futures, Chart)
        ;   true
        )
    ;   true
    ).

add_elided(Stem, Tag, Cost, End, Paths, Chart) :-
    morpheme_class(Stem, Tag, Class, _),
    add_forms([form(Stem, Tag, reg, Class, Cost)], reg, End, End, Paths, Chart).

starts_with(Form, path(_, _, _, _, [m(Form, _, _, _, _)|_])).

after_elision([], []).
after_elision([Path|Paths], Found) :-
    Path = path(_, Need, _, _, Morphemes),
    (   Need \== free,
        Need \== eo,
        Morphemes = [m(Form, _, _, _, _)|_],
        \+ memberchk(Form, [고, 게, 기, 는, 구, 대, 건, 으세, 자, 소])
    ->  Found = [Path|Rest]
    ;   Found = Rest
    ),
    after_elision(Paths, Rest).

add_bases([], _, _).
add_bases([path(_, Kind, _, _, _)|Kinds], Position, Run) :-
    (   Kind == free
    ->  true
    ;   Run = run(_, Jamo, _, Chart),
        best_paths(Chart, Position, Kind, Paths),
        End is (Position + 1) // 2,
        base_surface(Position, End, Jamo, Surface),
        restored_stems(Kind, Surface, Restorations),
        add_restored(Restorations, End, Paths, Run)
    ),
    add_bases(Kinds, Position, Run).

base_surface(Position, End, Jamo, [s(Onset, Vowel, Coda)|Earlier]) :-
    arg(End, Jamo, s(Onset, Vowel, Written)),
    (   Position mod 2 =:= 0 -> Coda = Written
    ;   Written == ㄻ -> Coda = ㄹ
    ;   Coda = ''
    ),
    Before is End - 1,
    (   arg(Before, Jamo, Syllable)
    ->  Earlier = [Syllable]
    ;   Earlier = []
    ).

add_restored([], _, _, _).
add_restored([restore(Dropped, Tail, Conjugation)|Restorations], End, Paths, Run) :-
    Run = run(_, _, _-Fronts, Chart),
    Kept is End - Dropped,
    stem_end(Tail, end(Forms, Prefinals, Scope)),
    cell(Fronts, Kept, Found),
    add_longer_stems(Found, Kept, Tail-Scope, Conjugation, End, Paths, Chart),
    add_forms(Forms, Conjugation, Kept, End, Paths, Chart),
    (   Prefinals \== [], \+ Conjugation \= reg
    ->  maplist(add_prefinal(Kept, Tail, End, Paths, Run), Prefinals)
    ;   true
    ),
    add_restored(Restorations, End, Paths, Run).

add_longer_stems([], _, _, _, _, _, _).
add_longer_stems([front(Start, Front, Sequels)|Fronts], Kept, Tail-Scope, Conjugation, End, Paths, Chart) :-
    (   Kept - Start =< 8,
        ( Scope == open ; may_follow(Sequels, Tail) )
    ->  atom_concat(Front, Tail, Key),
        stem_forms(Key, Forms),
        add_forms(Forms, Conjugation, Start, End, Paths, Chart)
    ;   true
    ),
    add_longer_stems(Fronts, Kept, Tail-Scope, Conjugation, End, Paths, Chart).

may_follow(Sequels, Tail) :-
    (   atom_length(Tail, 1)
    ->  may_end(Sequels, Tail)
    ;   sub_atom(Tail, 0, 1, _, First),
        may_continue(Sequels, First)
    ).

add_prefinal(Kept, Tail, End, Paths, run(_, Jamo, _, Chart), prefinal(Kind, Coda, Syllables, Form)) :-
    (   prefinal_start(Syllables, Tail, Kept, Jamo, Start),
        syllable_before(Start, Jamo, Before),
        joint(base(Kind, Coda), Before, Cut, Need)
    ->  add_tails([tail(Cut, Need, [Form])], Start, End, Paths, Chart)
    ;   true
    ).

prefinal_start('', Tail, Kept, Jamo, Start) :-
    !,
    Start is Kept + 1,
    arg(Start, Jamo, Syllable),
    text_jamo(Tail, [Syllable]).
prefinal_start(_, _, Kept, _, Kept).
