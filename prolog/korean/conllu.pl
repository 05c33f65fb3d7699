:- module(conllu,
          [ conllu_rows/4,              % +Text, +Morphemes, +Tree, -Rows
            row_spans/2,                % +Text, -Spans
            word_rows/4                 % +Spans, +Word, -Anchor, -Last
          ]).
:- encoding(utf8).
:- use_module(morphology/compounds).
:- use_module(tags).
:- use_module(units/words).

/** <module> A parse tree as rows of space-separated words, in the manner of the KLUE treebank

A word of the parser may cover several rows (깨져 버려). Its dependents point to the row where its
stem ends, each of its rows points to the next, and the last points to its head.
*/

%!  conllu_rows(+Text, +Morphemes, +Tree, -Rows) is det.
%
%   Rows are row(Form, Lemma, Tags, Head, Role), where Head counts from 1 and is 0 in the last row.

conllu_rows(Text, Morphemes, Tree, Rows) :-
    row_spans(Text, Spans),
    phrase(flat(Morphemes), Flat),
    phrase(arcs(Spans, Tree), Arcs),
    rows(Spans, 1, Text, Flat, Arcs, Rows).

rows([], _, _, _, _, []).
rows([Start-End|Spans], Index, Text, Morphemes, Arcs, [row(Form, Lemma, Tags, Head, Role)|Rows]) :-
    Size is End - Start,
    sub_atom(Text, Start, Size, _, Form),
    partition(ends_by(End), Morphemes, Own, Later),
    joined(1, Own, Lemma),
    joined(2, Own, Tags),
    Next is Index + 1,
    (   Spans == [] -> Head = 0, Role = root
    ;   memberchk(arc(Index, Head, Role), Arcs) -> true
    ;   Head = Next, Role = part
    ),
    rows(Spans, Next, Text, Later, Arcs, Rows).

ends_by(Limit, m(_, _, _, _, End)) :- End =< Limit.

joined(_, [], '_') :- !.
joined(Field, Morphemes, Joined) :-
    maplist(arg(Field), Morphemes, Parts),
    atomic_list_concat(Parts, +, Joined).

flat([]) --> [].
flat([Morpheme|Morphemes]) --> flat_morpheme(Morpheme), flat(Morphemes).

flat_morpheme(m(Open, _, inside(Inside, Close), Start, End)) -->
    !,
    { Inner is Start + 1 },
    [m(Open, 'SS', -, Start, Inner)], flat(Inside), [m(Close, 'SS', -, End, End)].
flat_morpheme(m(Form, Own, Note, Start, End)) -->
    { memberchk(Own-Tag, ['NF'-'NNP', 'SG'-'SH', Own-Own]),
      treebank_parts(m(Form, Tag, Note, Start, End), Parts)
    },
    foldl(part(Start, End), Parts).

part(Start, End, Form/Tag) --> [m(Form, Tag, -, Start, End)].

arcs(Spans, node(Word, Dependents)) -->
    { word_rows(Spans, Word, Anchor, _),
      Word = word(_, _, Stem, _, Marks),
      append(Stem, Marks, Morphemes)
    },
    foldl(nested_arcs(Spans), Morphemes),
    foldl(dependent_arcs(Spans, Anchor), Dependents).

nested_arcs(Spans, m(_, _, inside(Tree, _), _, _)) --> !, arcs(Spans, Tree).
nested_arcs(_, _) --> [].

dependent_arcs(Spans, Anchor, Role-Tree) -->
    { Tree = node(Word, _),
      word_rows(Spans, Word, Own, Last)
    },
    (   { Last < Anchor }
    ->  [arc(Last, Anchor, Role)],
        (   { Own < Last, beside_its_noun(Word) }
        ->  [arc(Own, Anchor, Role)]
        ;   []
        )
    ;   []
    ),
    arcs(Spans, Tree).

% In 정치 및 경제, both 정치 and 및 depend on 경제.
beside_its_noun(word(_, _, _, Tail, _)) :-
    member(m(Form, _, _, _, _), Tail),
    memberchk(Form, [및, 또는, 혹은, 내지, '과 함께', '과 달리', '과 같이']),
    !.

%!  row_spans(+Text, -Spans) is det.

row_spans(Text, Spans) :-
    string_codes(Text, Codes),
    spans(Codes, 0, Spans).

spans([], _, []).
spans([Code|Codes], At, Spans) :-
    Next is At + 1,
    spans(Codes, Next, Later),
    (   separator(Code) -> Spans = Later
    ;   Later = [Next-End|Rest] -> Spans = [At-End|Rest]
    ;   Spans = [At-Next|Later]
    ).

separator(Code) :- between(9, 13, Code), !.
separator(Code) :- between(28, 32, Code), !.
separator(Code) :- between(0x2000, 0x200A, Code), !.
separator(Code) :- memberchk(Code, [0x85, 0xA0, 0x1680, 0x2028, 0x2029, 0x202F, 0x205F, 0x3000]).

%!  word_rows(+Spans, +Word, -Anchor, -Last) is det.
%
%   The rows in which the stem of Word ends, and the whole of it.

word_rows(Spans, Word, Anchor, Last) :-
    Word = word(_, _, Stem, _, Marks),
    morphemes_span(Stem, _-StemEnd),
    word_span(Word, _-WordEnd),
    findall(Own, member(m(_, 'SA', _, _, Own), Marks), Ends),
    max_list([WordEnd|Ends], End),
    row_at(Spans, StemEnd, Anchor),
    row_at(Spans, End, Last).

row_at(Spans, Offset, Row) :-
    nth1(Row, Spans, _-End),
    Offset =< End,
    !.
