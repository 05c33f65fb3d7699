:- module(morphology,
          [ morphemes/3,                % +Text, +Options, -Morphemes
            word_lattice/2              % +Run, -Analyses
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).
:- use_module('../dprolog').
:- use_module('../lexicon').
:- use_module(morphology/costs).
:- use_module(morphology/forms).
:- use_module(morphology/homographs).
:- use_module(morphology/lattice).
:- use_module(morphology/pieces).
:- use_module(surnames).
:- use_module(tags).

/** <module> Phase 1: text to morphemes

A morpheme is m(Form, Tag, Note, Start, End), with a Sejong tag and offsets in the text. NF tags an
unknown word. Bracketed and quoted text nests, as a morpheme whose Note is inside(Morphemes, Close):
an aside is tagged SA, a quoted phrase SQ and a quoted sentence SD. SG is a Hanja gloss.
*/

%!  morphemes(+Text, +Options, -Morphemes) is det.
%
%   The cheapest path through the lattices of all the words of Text.

morphemes(Text, Options, Morphemes) :-
    text_pieces(Text, Options, Pieces),
    best_path(Pieces, ['EDGE'], Morphemes).

%!  word_lattice(+Run, -Analyses) is det.
%
%   The competing analyses of a run of Hangul, as Cost-Morphemes, cheapest first.

word_lattice(Run, Analyses) :-
    ranked_paths(Run, 1, Ranked),
    findall(Cost-Morphemes, member(Cost-path(_, _, _, _, Morphemes), Ranked), Analyses).

% Sequels are the tags that may come next: a quoted phrase can go on to a noun, as in '안정적인' 정권.
best_path(Pieces, Sequels, Morphemes) :-
    tag_class('EDGE', Edge),
    steps(Pieces, none, [route(0, Edge, [])], Routes),
    maplist(ended(Routes), Sequels, Ends),
    keysort(Ends, [_-Chosen|_]),
    foldl(placed, Chosen, [], Placed),
    settle_homographs(Placed, Morphemes).

ended(Routes, Sequel, Cost-Chosen) :-
    tag_class(Sequel, Class),
    cheapest(Routes, 1, Class, Own, Chosen),
    ( Sequel == 'EDGE' -> Cost = Own ; Cost is Own + 400 ).

steps([], _, Routes, Routes).
steps([Piece|Pieces], Previous, Routes0, Routes) :-
    Piece = piece(_, _, Start, _),
    (   transparent(Piece, Morpheme)
    ->  maplist(carry(Morpheme), Routes0, Routes1)
    ;   spacing(Previous, Piece, Spaced),
        piece_paths(Piece, Spaced, Paths0),
        in_view_of(Pieces, Piece, Paths0, Paths),
        best_routes(Paths, Routes0, Spaced, Start, Routes1)
    ),
    steps(Pieces, Piece, Routes1, Routes).

% A particle goes on past a bracket: 정도전(鄭道傳)은.
transparent(piece(gloss(Hanja), _, Start, End), m(Hanja, 'SG', -, Start, End)).
transparent(piece(aside(Open, Pieces, Close), _, Start, End), m(Open, 'SA', inside(Morphemes, Close), Start, End)) :-
    best_path(Pieces, ['EDGE'], Morphemes).

carry(Morpheme, route(Cost, Class, Chosen), route(Cost, Class, [fixed(Morpheme)|Chosen])).

% A stray space may part a particle from a bracket or from Latin text: 『대전통편』 을.
spacing(piece(Previous, _, _, _), piece(hangul(Run, 0), 1, _, _), 0) :-
    functor(Previous, Kind, _),
    memberchk(Kind, [quoted, aside, gloss, latin]),
    \+ memberchk(Run, [이, 나, 만, 나는, 나도, 이는, 이를, 이에, 이와, 이로써, 이의]),
    candidates(Run, 0, [path(_, _, _, _, Morphemes)|_]),
    forall(member(m(_, Tag, _, _, _), Morphemes), grammatical(Tag)),
    !.
spacing(piece(symbol(Mark), 1, _, _), _, 1) :- quotation_mark(Mark), !.
spacing(_, piece(_, Spaced, _, _), Spaced).

grammatical(Tag) :- once(( particle_tag(Tag) ; ending_tag(Tag) ; Tag == 'VCP' )).

%   What the next piece says about a run: a gloss spells its last syllables, a title makes it a
%   surname, and 제국 makes 대한 a noun.

in_view_of([piece(gloss(Hanja), 0, _, _)|_], piece(hangul(Run, _), _, _, _), Paths0, Paths) :-
    !,
    atom_length(Run, Length),
    atom_length(Hanja, Spelt),
    From is max(0, Length - Spelt),
    (   include(nouns_from(From), Paths0, Paths), Paths \== []
    ->  true
    ;   From =:= 0
    ->  whole_noun(Run, 'NF', 0, Path), Paths = [Path]
    ;   Paths = Paths0
    ).
in_view_of([piece(hangul(Next, _), 1, _, _)|_], piece(hangul(Run, _), 1, _, _), Paths, [Path]) :-
    atom_length(Run, 1),
    common_surname(Run),
    follows_surname(Next, Paths),
    !,
    free_forms(Run, Forms),
    ( memberchk(form(_, 'NNP', _, _, _), Forms) -> Tag = 'NNP' ; Tag = 'NF' ),
    whole_noun(Run, Tag, 0, Path).
in_view_of([piece(hangul(Next, _), 1, _, _)|_], piece(hangul(Run, _), _, _, _), Paths, [Path|Paths]) :-
    Paths = [path(_, _, _, _, [_, _|_])|_],
    starts_name(Run, Next),
    !,
    whole_noun(Run, 'NNP', 100, Path).
in_view_of(_, _, Paths, Paths).

nouns_from(From, path(_, _, _, _, Morphemes)) :-
    last(Morphemes, m(_, Last, _, _, _)),
    ( noun_tag(Last) ; Last == 'XSN' ),
    \+ ( member(m(_, Tag, _, _, End), Morphemes), End > From, \+ nominal_tag(Tag) ),
    !.

% 이 씨 and 문 대표, but not 한 대표, "a representative".
follows_surname(Next, Paths) :-
    candidates(Next, 1, [path(_, _, _, _, [m(Title, _, _, _, _)|_])|_]),
    (   memberchk(Title, [씨, 모, 모씨])
    ->  true
    ;   Paths = [path(_, _, _, _, [m(_, Tag, _, _, _)|_])|_],
        memberchk(Tag, ['VV', 'MAG']),
        \+ memberchk(path(_, _, _, _, [m(_, 'MM', _, _, _)]), Paths),
        senses(Title, Senses),
        Senses = [sense(noun, _, official, _, _)|_]
    ).

starts_name(Run, Next) :-
    \+ atom_length(Run, 1),
    \+ sub_atom(Run, _, 1, 0, 의),
    begins_longer_key(Run),
    sub_atom(Next, 0, Size, _, Start),
    Size >= 2,
    atom_concat(Run, Start, Key),
    senses(Key, Senses),
    member(Sense, Senses),
    sense_pos(Sense, name),
    !.

whole_noun(Run, Tag, Cost, path(Cost, free, Class, Class, [m(Run, Tag, -, 0, Length)])) :-
    tag_class(Tag, Class),
    atom_length(Run, Length).

best_routes([], _, _, _, []).
best_routes([path(Own, _, First, Last, Morphemes)|Paths], Routes, Spaced, Start,
            [route(Cost, Last, [Start-Morphemes|Chosen])|Longer]) :-
    cheapest(Routes, Spaced, First, Before, Chosen),
    Cost is Before + Own,
    best_routes(Paths, Routes, Spaced, Start, Longer).

cheapest([route(Own, Class, First)|Routes], Spaced, Next, Cost, Chosen) :-
    link_cost(Class, Spaced, Next, Link),
    Least is Own + Link,
    cheaper(Routes, Spaced, Next, Least, First, Cost, Chosen).

cheaper([], _, _, Cost, Chosen, Cost, Chosen).
cheaper([route(Own, Class, Other)|Routes], Spaced, Next, Least, Best, Cost, Chosen) :-
    link_cost(Class, Spaced, Next, Link),
    Total is Own + Link,
    (   Total < Least
    ->  cheaper(Routes, Spaced, Next, Total, Other, Cost, Chosen)
    ;   cheaper(Routes, Spaced, Next, Least, Best, Cost, Chosen)
    ).

placed(fixed(Morpheme), Later, [Morpheme|Later]).
placed(Offset-Morphemes, Later, All) :-
    shifted(Morphemes, Offset, All, Later).

shifted([], _, Later, Later).
shifted([m(Form, Tag, Note, S0, E0)|Morphemes], Offset, [m(Form, Tag, Note, S, E)|All], Later) :-
    S is S0 + Offset,
    E is E0 + Offset,
    shifted(Morphemes, Offset, All, Later).

piece_paths(piece(hangul(Run, Read), _, _, _), Spaced, Paths) :-
    !,
    candidates(Run, Spaced, All),
    (   Read > 0,
        exclude(inflects_before(Read), All, Paths),
        Paths \== []
    ->  true
    ;   Paths = All
    ).
% A quotation of several sentences leaves a lone mark in its first and its last.
piece_paths(piece(symbol(Mark), Spaced, _, _), _, [path(0, free, Edge, After, [m(Mark, 'SW', -, 0, 1)])]) :-
    quotation_mark(Mark),
    !,
    tag_class('EDGE', Edge),
    ( Spaced == 1 -> After = Edge ; tag_class('SD', After) ).
piece_paths(piece(Content, _, Start, End), _, [path(0, free, Class, Class, [m(Form, Tag, Note, 0, Size)])]) :-
    Size is End - Start,
    whole_piece(Content, Form, Tag, Note),
    (   Tag == 'SQ'
    ->  tag_class('NNP', Class)
    ;   morpheme_class(Form, Tag, Class, _)
    ).

% No particle or ending is written in Hanja.
inflects_before(Read, path(_, _, _, _, Morphemes)) :-
    member(m(_, Tag, _, Start, _), Morphemes),
    Start < Read,
    grammatical(Tag),
    !.

whole_piece(number(Form), Form, 'SN', -).
whole_piece(latin(Form), Form, 'SL', -).
whole_piece(symbol(Written), Form, Tag, -) :-
    (   mark(Written, Form, Tag)
    ->  true
    ;   Form = Written, Tag = 'SW'
    ).
whole_piece(quoted(Open, Pieces, Close), Open, Tag, inside(Morphemes, Close)) :-
    best_path(Pieces, ['EDGE', 'NNG'], Morphemes),
    (   last(Morphemes, m(_, Last, _, _, _)),
        memberchk(Last, ['EF', 'EC', 'SF'])
    ->  Tag = 'SD'
    ;   Tag = 'SQ'
    ).

mark(Mark, Mark, 'SF') :- memberchk(Mark, ['.', ?, !]).
mark(Mark, Mark, 'SP') :- memberchk(Mark, [',', :, ;, /]).
mark(Mark, '·', 'SP') :- memberchk(Mark, ['·', 'ㆍ', '⋅', '‧', '・', '∙', '•', '․']).
mark(Mark, ~, 'SO') :- memberchk(Mark, [~, '∼', '～', '〜', '–']).
mark('。', '.', 'SF'). mark('？', ?, 'SF'). mark('！', !, 'SF'). mark('，', ',', 'SP'). mark('、', ',', 'SP').

%   The analyses of a run that some context could favour.

candidates(Run, Spaced, Paths) :-
    (   Spaced == 1 -> Table = spaced_runs ; Table = solid_runs ),
    memo(Table, Run-Found, likely_paths(Run, Spaced, Found)),
    Paths = Found.

likely_paths(Run, Spaced, Paths) :-
    ranked_paths(Run, Spaced, Ranked),
    Ranked = [Best-_|_],
    Limit is Best + 1100,
    first_within(Ranked, Limit, 8, Paths).

first_within([Cost-Path|Ranked], Limit, Room, [Path|Paths]) :-
    Room > 0,
    Cost =< Limit,
    !,
    Left is Room - 1,
    first_within(Ranked, Limit, Left, Paths).
first_within(_, _, _, []).

ranked_paths(Run, Spaced, Ranked) :-
    run_paths(Run, Paths),
    entered(Paths, Spaced, Keyed),
    keysort(Keyed, Ranked).

entered([], _, []).
entered([Path|Paths], Spaced, [Cost-Path|Keyed]) :-
    Path = path(Own, _, First, _, _),
    entry_cost(First, Spaced, Entry),
    Cost is Own + Entry,
    entered(Paths, Spaced, Keyed).
