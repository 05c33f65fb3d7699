:- module(scene,
          [ scene/4,                    % +Morphemes, +Context0, -Scene, -Context
            style_marker/2              % +Morphemes, -Marker
          ]).
:- encoding(utf8).
:- use_module('../lexicon').

/** <module> The kind of text that a sentence belongs to

A scene is scene(Style, Referent). Style is `history`, `court` (the Annals), `news` or `talk`, by the counts
in dictionaries/ko/style.tsv; it decides between senses and supplies omitted subjects. Referent is what the
paragraph was last about, or `none`.
*/

%!  scene(+Morphemes, +Context0, -Scene, -Context) is det.
%
%   Half of the evidence of earlier sentences carries over.

scene(Morphemes, Context0, scene(Style, Referent), [evidence(History, Court, News, Talk)]) :-
    ( memberchk(referent(Referent), Context0) -> true ; Referent = none ),
    (   memberchk(evidence(H, C, N, T), Context0)
    ->  maplist(half, [H, C, N, T], Start)
    ;   Start = [10, 0, 0, 0]
    ),
    findall(Row, ( style_marker(Morphemes, Marker), table_rows(ko_style/5, Marker, [Row]) ), Rows),
    foldl(maplist(plus), Rows, Start, [History, Court, News, Talk]),
    max_member(_-Style, [History-history, Court-court, News-news, Talk-talk]).

half(Whole, Half) :- Half is Whole // 2.

%!  style_marker(+Morphemes, -Marker) is nondet.

style_marker(Morphemes, Marker) :-
    member(m(Form, Tag, Note, _, _), Morphemes),
    (   Note = inside(Inside, _)
    ->  style_marker(Inside, Marker)
    ;   memberchk(Tag, ['SG', 'SL', 'SN', 'NF'])
    ->  Marker = Tag
    ;   Tag == 'EF'
    ->  atom_concat(Form, '.', Marker)
    ;   \+ sub_atom(Tag, 0, 1, _, 'S'),
        Marker = Form
    ).
