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
    length(Syllables, Length),
    Last is 2 * Length,
    empty_chart(Last, Chart),
    empty_chart(Length, Stems),
    scan_forward(0, Length, Run, Stems),
    scan_unknown(Run, Stems),
    put(Chart, Last, path(0, free, end, end, [])),
    scan_backward(Last, run(Run, Jamo, Stems, Chart)),
    paths_at(Chart, 0, free, Paths).

empty_chart(Last, Chart) :-
    Size is Last + 1,
    length(Cells, Size),
    maplist(=([]), Cells),
    Chart =.. [chart|Cells].

cell(Chart, Position, Items) :-
    Index is Position + 1,
    arg(Index, Chart, Items).

put(Chart, Position, Item) :-
    Index is Position + 1,
    arg(Index, Chart, Items),
    setarg(Index, Chart, [Item|Items]).

paths_at(Chart, Position, Need, Paths) :-
    cell(Chart, Position, All),
    needing(All, Need, Unsorted),
    sort(1, @=<, Unsorted, Paths).

needing([], _, []).
needing([Path|Paths], Need, Found) :-
    (   arg(2, Path, Need)
    ->  Found = [Path|Rest]
    ;   Found = Rest
    ),
    needing(Paths, Need, Rest).

                /*******************************
                *           FORWARD            *
                *******************************/

scan_forward(Length, Length, _, _) :- !.
scan_forward(Start, Length, Run, Stems) :-
    grow_stem(Start, 1, Run, Stems),
    Next is Start + 1,
    scan_forward(Next, Length, Run, Stems).

grow_stem(Start, Size, Run, Stems) :-
    sub_atom(Run, Start, Size, After, Key),
    free_forms(Key, Forms),
    End is Start + Size,
    (   Forms == []
    ->  true
    ;   put(Stems, End, Start-Forms)
    ),
    (   After > 0,
        begins_longer_key(Key)
    ->  Longer is Size + 1,
        grow_stem(Start, Longer, Run, Stems)
    ;   true
    ).

scan_unknown(Run, Stems) :-
    tag_class('NF', Class),
    spelling_costs(Run, Costs),
    foldl(unknown_prefix(Run, Class, Stems), Costs, 1, _).

unknown_prefix(Run, Class, Stems, Spelling, End, Next) :-
    sub_atom(Run, 0, End, After, Form),
    (   ( End =< 16 ; After =< 4 )
    ->  unknown_word_cost(Unknown),
        Cost is Unknown + Spelling,
        put(Stems, End, 0-[form(Form, 'NF', -, Class, Cost)])
    ;   true
    ),
    Next is End + 1.

                /*******************************
                *           BACKWARD           *
                *******************************/

scan_backward(Position, Run) :-
    Run = run(_, _, _, Chart),
    (   cell(Chart, Position, [])
    ->  true
    ;   expand(Position, Run)
    ),
    (   Position =:= 0
    ->  true
    ;   Previous is Position - 1,
        scan_backward(Previous, Run)
    ).

expand(Position, Run) :-
    Run = run(_, _, Stems, Chart),
    elided_stem(Position, Run),
    (   Position > 0,
        best_paths(Chart, Position, free, Paths)
    ->  End is Position // 2,
        scan_tails(End, End, Paths, Run),
        cell(Stems, End, Found),
        maplist(add_stems(End, Paths, Chart), Found)
    ;   true
    ),
    (   Position > 0
    ->  cell(Chart, Position, All),
        sort(2, @<, All, Kinds),
        maplist(add_bases(Position, Run), Kinds)
    ;   true
    ).

best_paths(Chart, Position, Need, [Best|Near]) :-
    paths_at(Chart, Position, Need, [Best|Others]),
    arg(1, Best, Cost),
    beam(Beam),
    Limit is Cost + Beam,
    within(Others, Limit, 7, Near).

within([Path|Paths], Limit, Room, [Path|Near]) :-
    Room > 0,
    arg(1, Path, Cost),
    Cost =< Limit,
    !,
    Left is Room - 1,
    within(Paths, Limit, Left, Near).
within(_, _, _, []).

add_stems(End, Paths, Chart, Start-Forms) :-
    Position is 2 * Start,
    maplist(add_form(Start-End, Paths, Chart, Position, free), Forms).

add_form(Span, Paths, Chart, Position, Need, Form) :-
    extended(Form, Span, Need, Paths, Extended),
    maplist(put(Chart, Position), Extended).

%   The cheapest continuation for each last class: the next word's cost depends on nothing else.

extended(form(Form, Tag, Note, Class, Cost), Start-End, Need, Paths, Best) :-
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
    Run = run(Text, _, _, _),
    Size is End - Start,
    (   Start >= 0,
        sub_atom(Text, Start, Size, _, Syllables),
        tail_forms(Syllables, Tails)
    ->  maplist(add_tail(Start, End, Paths, Run), Tails),
        Earlier is Start - 1,
        scan_tails(Earlier, End, Paths, Run)
    ;   true
    ).

add_tail(Start, End, Paths, run(_, Jamo, _, Chart), tail(Left, Forms)) :-
    (   joint(Left, Start, Jamo, Position, Need)
    ->  From is Position // 2,
        foldl(extend_by(From-End, Need), Forms, Paths, Extended),
        maplist(put(Chart, Position), Extended)
    ;   true
    ).

extend_by(Span, Need, Form, Paths, Extended) :-
    extended(Form, Span, Need, Paths, Extended).

%   Where a particle or ending that starts at syllable Start meets what precedes it.

joint(after(Sound), Start, Jamo, Position, free) :-
    (   arg(Start, Jamo, s(_, _, Coda))
    ->  ends_in(Sound, Coda)
    ;   true
    ),
    Position is 2 * Start.
joint(base(Kind, Wanted), Start, Jamo, Position, Kind) :-
    (   Wanted == ''
    ->  (   Kind == eo
        ->  arg(Start, Jamo, s(_, Vowel, '')),
            memberchk(Vowel, [ㅏ,ㅓ,ㅐ,ㅔ,ㅕ,ㅘ,ㅝ,ㅙ,ㅒ,ㅖ])
        ;   true
        ),
        Position is 2 * Start
    ;   arg(Start, Jamo, s(_, _, Coda)),
        ( Coda == Wanted -> true ; Coda-Wanted == ㄻ-ㅁ ),
        Position is 2 * Start - 1
    ).

ends_in(any, _).
ends_in(vowel, '').
ends_in(consonant, Coda) :- Coda \== ''.
ends_in(vowel_or_l, Coda) :- memberchk(Coda, ['', ㄹ]).
ends_in(hard_consonant, Coda) :- Coda \== '', Coda \== ㄹ.

%   학교다 is 학교 + 이 + 다, and 가야겠다 is 가야 + 하 + 겠다.

elided_stem(Position, run(_, Jamo, _, Chart)) :-
    End is Position // 2,
    (   Position mod 2 =:= 0,
        \+ ( arg(End, Jamo, s(_, _, Coda)), Coda \== '' ),
        cell(Chart, Position, All),
        include(follows_elision, All, Paths),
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
    add_stems(End, Paths, Chart, End-[form(Stem, Tag, reg, Class, Cost)]).

starts_with(Form, path(_, _, _, _, [m(Form, _, _, _, _)|_])).

follows_elision(path(_, Need, _, _, [m(Form, _, _, _, _)|_])) :-
    Need \== free,
    Need \== eo,
    \+ memberchk(Form, [고, 게, 기, 는, 구, 대, 건, 으세, 자, 소]).

add_bases(_, _, path(_, free, _, _, _)) :- !.
add_bases(Position, Run, path(_, Kind, _, _, _)) :-
    Run = run(_, Jamo, _, Chart),
    best_paths(Chart, Position, Kind, Paths),
    End is (Position + 1) // 2,
    base_surface(Position, End, Jamo, Surface),
    restored_stems(Kind, Surface, Restorations),
    maplist(add_restored(End, Paths, Run), Restorations).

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

add_restored(End, Paths, Run, restore(Dropped, Tail, Conjugation)) :-
    Kept is End - Dropped,
    First is max(0, Kept - 8),
    add_predicates(First, Kept, Tail-Conjugation, End, Paths, Run),
    (   \+ Conjugation \= reg
    ->  prefinal_forms(Prefinals),
        maplist(add_prefinal(Kept, Tail, End, Paths, Run), Prefinals)
    ;   true
    ).

add_predicates(Start, Kept, _, _, _, _) :- Start > Kept, !.
add_predicates(Start, Kept, Tail-Conjugation, End, Paths, Run) :-
    Run = run(Text, _, _, Chart),
    Size is Kept - Start,
    sub_atom(Text, Start, Size, _, Front),
    (   ( Size < 2 ; begins_longer_key(Front) )
    ->  atom_concat(Front, Tail, Key),
        stem_forms(Key, Forms0),
        exclude(other_conjugation(Conjugation), Forms0, Forms),
        add_stems(End, Paths, Chart, Start-Forms)
    ;   true
    ),
    Next is Start + 1,
    add_predicates(Next, Kept, Tail-Conjugation, End, Paths, Run).

other_conjugation(Wanted, form(_, _, Conjugation, _, _)) :-
    Wanted \= Conjugation.

add_prefinal(Kept, Tail, End, Paths, run(_, Jamo, _, Chart), prefinal(Kind, Coda, Syllables, Form)) :-
    (   prefinal_start(Syllables, Tail, Kept, Jamo, Start),
        joint(base(Kind, Coda), Start, Jamo, Position, Need)
    ->  From is Position // 2,
        add_form(From-End, Paths, Chart, Position, Need, Form)
    ;   true
    ).

prefinal_start('', Tail, Kept, Jamo, Start) :-
    !,
    Start is Kept + 1,
    arg(Start, Jamo, Syllable),
    arg(3, Syllable, ㅆ),
    text_jamo(Tail, [Syllable]).
prefinal_start(Tail, Tail, Kept, _, Kept).
