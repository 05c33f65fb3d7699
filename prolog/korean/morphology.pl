:- module(morphology,
          [ morphemes/3,                % +Text, +Options, -Morphemes
            word_lattice/2              % +Run, -Analyses
          ]).
:- encoding(utf8).
:- use_module('../dprolog').
:- use_module(morphology/costs).
:- use_module(morphology/lattice).
:- use_module(morphology/pieces).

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
    best_path(Pieces, Morphemes).

%!  word_lattice(+Run, -Analyses) is det.
%
%   The competing analyses of a run of Hangul, as Cost-Morphemes, cheapest first.

word_lattice(Run, Analyses) :-
    ranked_paths(Run, 1, Ranked),
    findall(Cost-Morphemes, member(Cost-path(_, _, _, _, Morphemes), Ranked), Analyses).

best_path(Pieces, Morphemes) :-
    tag_class('EDGE', Edge),
    steps(Pieces, none, [route(0, Edge, [])], Routes),
    cheapest(Routes, 1, Edge, route(_, _, Chosen)),
    foldl(placed, Chosen, [], Morphemes).

steps([], _, Routes, Routes).
steps([Piece|Pieces], Previous, Routes0, Routes) :-
    Piece = piece(Content, _, Start, _),
    (   transparent(Piece, Morpheme)
    ->  maplist(carry(Morpheme), Routes0, Routes1)
    ;   spacing(Previous, Piece, Spaced),
        piece_paths(Piece, Spaced, Paths0),
        before_gloss(Pieces, Paths0, Paths),
        maplist(best_route(Routes0, Spaced, Start), Paths, Routes1)
    ),
    steps(Pieces, Content, Routes1, Routes).

% A particle goes on past a bracket: 정도전(鄭道傳)은.
transparent(piece(gloss(Hanja), _, Start, End), m(Hanja, 'SG', -, Start, End)).
transparent(piece(aside(Open, Pieces, Close), _, Start, End), m(Open, 'SA', inside(Morphemes, Close), Start, End)) :-
    best_path(Pieces, Morphemes).

carry(Morpheme, route(Cost, Class, Chosen), route(Cost, Class, [fixed(Morpheme)|Chosen])).

% A stray space may part a particle from a bracket or from Latin text: 『대전통편』 을.
spacing(Previous, piece(hangul(Run), 1, _, _), 0) :-
    functor(Previous, Kind, _),
    memberchk(Kind, [quoted, aside, gloss, latin]),
    \+ memberchk(Run, [이, 나, 만, 나는, 나도, 이는, 이를, 이에, 이와, 이로써, 이의]),
    candidates(Run, 0, [path(_, _, _, _, [m(_, Tag, _, _, _)|_])|_]),
    ( sub_atom(Tag, 0, 1, _, 'J') ; Tag == 'VCP' ),
    !.
spacing(_, piece(_, Spaced, _, _), Spaced).

before_gloss([piece(gloss(_), 0, _, _)|_], Paths, Nominal) :-
    include(ends_in_noun, Paths, Nominal),
    Nominal \== [],
    !.
before_gloss(_, Paths, Paths).

ends_in_noun(path(_, _, _, _, Morphemes)) :-
    last(Morphemes, m(_, Tag, _, _, _)),
    memberchk(Tag, ['NNG', 'NNP', 'NF', 'NNB', 'XSN']).

best_route(Routes, Spaced, Start, path(Own, _, First, Last, Morphemes), route(Cost, Last, [Start-Morphemes|Chosen])) :-
    cheapest(Routes, Spaced, First, route(Before, _, Chosen)),
    Cost is Before + Own.

cheapest([route(Cost0, Class, Chosen)|Routes], Spaced, Next, Best) :-
    link_cost(Class, Spaced, Next, Link),
    Cost is Cost0 + Link,
    (   Routes \== [],
        cheapest(Routes, Spaced, Next, Other),
        arg(1, Other, OtherCost),
        OtherCost < Cost
    ->  Best = Other
    ;   Best = route(Cost, Class, Chosen)
    ).

placed(fixed(Morpheme), Later, [Morpheme|Later]).
placed(Offset-Morphemes, Later, All) :-
    shifted(Morphemes, Offset, All, Later).

shifted([], _, Later, Later).
shifted([m(Form, Tag, Note, S0, E0)|Morphemes], Offset, [m(Form, Tag, Note, S, E)|All], Later) :-
    S is S0 + Offset,
    E is E0 + Offset,
    shifted(Morphemes, Offset, All, Later).

piece_paths(piece(hangul(Run), _, _, _), Spaced, Paths) :-
    !,
    candidates(Run, Spaced, Paths).
piece_paths(piece(Content, _, Start, End), _, [path(0, free, Class, Class, [m(Form, Tag, Note, 0, Size)])]) :-
    Size is End - Start,
    whole_piece(Content, Form, Tag, Note),
    (   Tag == 'SQ'
    ->  tag_class('NNP', Class)
    ;   morpheme_class(Form, Tag, Class, _)
    ).

whole_piece(number(Form), Form, 'SN', -).
whole_piece(latin(Form), Form, 'SL', -).
whole_piece(symbol(Written), Form, Tag, -) :-
    (   mark(Written, Form, Tag)
    ->  true
    ;   Form = Written, Tag = 'SW'
    ).
whole_piece(quoted(Open, Pieces, Close), Open, Tag, inside(Morphemes, Close)) :-
    best_path(Pieces, Morphemes),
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
    memo(Table, Run-Paths, likely_paths(Run, Spaced, Paths)).

likely_paths(Run, Spaced, Paths) :-
    ranked_paths(Run, Spaced, Ranked),
    Ranked = [Best-_|_],
    findall(Path, limit(8, ( member(Cost-Path, Ranked), Cost =< Best + 1100 )), Paths).

ranked_paths(Run, Spaced, Ranked) :-
    run_paths(Run, Paths),
    (   Spaced == 1 -> Tags = ['JKO', 'NNG', 'ETM', 'EC'] ; Tags = ['NNP', 'SN', 'SD', 'SP'] ),
    maplist(tag_class, Tags, Classes),
    findall(route(0, Class, []), member(Class, Classes), Routes),
    map_list_to_pairs(entry_cost(Routes, Spaced), Paths, Keyed),
    keysort(Keyed, Ranked).

entry_cost(Routes, Spaced, path(Own, _, First, _, _), Cost) :-
    cheapest(Routes, Spaced, First, route(Link, _, _)),
    Cost is Own + Link.
