:- module(verbatim,
          [ join_verbatim/3             % +Text, +Morphemes, -Joined
          ]).
:- encoding(utf8).

/** <module> Formulas, code and other stretches with no Korean in them stay exactly as written */

%!  join_verbatim(+Text, +Morphemes, -Joined) is det.

join_verbatim(_, [], []).
% (가), (나) and (다) label things as (A), (B) and (C) do.
join_verbatim(Text, [m(Open, 'SA', inside([m(_, _, _, From, To)|_], Close), Start, End)|Morphemes], [Label|Joined]) :-
    End - Start =:= 3,
    sub_atom(Text, From, 1, _, Syllable), sub_atom(가나다라마, Index, 1, _, Syllable),
    \+ ( Start > 0, Before is Start - 1, \+ sub_atom(Text, Before, 1, _, ' ') ),
    !,
    sub_atom('ABCDE', Index, 1, _, Letter),
    Label = m(Open, 'SQ', inside([m(Letter, 'SL', -, From, To)], Close), Start, End),
    join_verbatim(Text, Morphemes, Joined).
join_verbatim(Text, [Morpheme0|Morphemes], Joined) :-
    (   Morpheme0 = m(Open, Kind, inside(Inside, Close), Start, End), Kind \== 'SA',
        maplist(foreign, Inside), member(m(_, Tag, _, _, _), Inside), Tag \== 'SN'
    ->  stretch(Text, Inside, Whole),
        Joined = [m(Open, 'SQ', inside([Whole], Close), Start, End)|More], Rest = Morphemes
    ;   \+ arg(2, Morpheme0, 'SA'), \+ punctuation(Morpheme0),
        foreign_run([Morpheme0|Morphemes], Run, Rest),
        Run = [_, _|_], include(odd_symbol, Run, Odd),
        ( Odd = [_, _|_] ; Odd = [_], memberchk(m(_, 'SL', _, _, _), Run) )
    ->  stretch(Text, Run, Whole), Joined = [Whole|More]
    ;   Joined = [Morpheme0|More], Rest = Morphemes
    ),
    join_verbatim(Text, Rest, More).

stretch(Text, Morphemes, m(Form, 'SL', -, Start, End)) :-
    Morphemes = [m(_, _, _, Start, _)|_], last(Morphemes, m(_, _, _, _, End)),
    Size is End - Start,
    sub_atom(Text, Start, Size, _, Written),
    atom_codes(Written, Codes), maplist(on_one_line, Codes, Plain), atom_codes(Form, Plain).

on_one_line(Code, Plain) :- ( ( Code < 32 ; memberchk(Code, [0x85, 0x2028, 0x2029]) ) -> Plain = 32 ; Plain = Code ).

foreign(m(_, _, inside(Inside, _), _, _)) :- !, maplist(foreign, Inside).
foreign(m(_, Tag, _, _, _)) :- memberchk(Tag, ['SL', 'SN', 'SW', 'SF', 'SP', 'SO']).

% Without the punctuation at its end, which belongs to the sentence.
foreign_run([Morpheme|Morphemes], [Morpheme|Run], Rest) :-
    foreign(Morpheme),
    (   foreign_run(Morphemes, Run, Rest)
    ->  true
    ;   \+ punctuation(Morpheme), Run = [], Rest = Morphemes
    ).

punctuation(m(Form, Tag, _, _, _)) :- ( memberchk(Tag, ['SF', 'SP']) ; memberchk(Form, ['"', '”', '“', '’', '‘', '\'', '(', ')']) ), !.

odd_symbol(Morpheme) :-
    Morpheme = m(Form, 'SW', _, _, _),
    \+ punctuation(Morpheme), \+ memberchk(Form, ['%', -, '°', '℃']),
    \+ ( atom_codes(Form, [Code]), between(0x3380, 0x33DF, Code) ).
