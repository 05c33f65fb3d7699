:- module(compounds,
          [ treebank_parts/2            % +Morpheme, -Parts
          ]).
:- encoding(utf8).
:- use_module('../hangul').
:- use_module(conjugation).
:- use_module(forms).

/** <module> The finer cut of a treebank

Translation keeps whole what the dictionary lists. The KLUE treebank writes some such words in their parts, and so
does our CoNLL-U.
*/

%!  treebank_parts(+Morpheme, -Parts) is det.
%
%   Parts are Form/Tag.

treebank_parts(m(Form, Tag, _, _, _), Parts) :-
    (   parts(Tag, Form, Found)
    ->  Parts = Found
    ;   Parts = [Form/Tag]
    ).

parts('VV', Stem, [First/Tag, 어/'EC', Second/SecondTag]) :-                     % 알려지, 돌아가
    sub_atom(Stem, Size, _, 0, Second),
    Size > 0,
    Second \== 이,
    \+ ( sub_atom(Second, Root, 1, 0, 하), Root > 0 ),
    second_verb(Second, SecondTag),
    sub_atom(Stem, 0, Size, _, Infinitive),
    text_jamo(Infinitive, Syllables),
    reverse(Syllables, Surface),
    findall(Cost-(Front/FrontTag), infinitive_of(Surface, Front, FrontTag, Cost), Found),
    keysort(Found, [_-(First/Tag)|_]),
    ( Size > 1 ; First \== Infinitive ; First == 내 ).
parts('NNG', Noun, Parts) :-                                                    % 이날, 지난해
    member(Front-Modifier, [이-[이/'MM'], 그-[그/'MM'], 지난-[지나/'VV', 은/'ETM']]),
    atom_concat(Front, Head, Noun),
    memberchk(Head, [날, 달, 해]),
    Noun \== 이해,
    append(Modifier, [Head/'NNG'], Parts).
parts('SN', Number, [Digits/'SN', Mark/'SP'|Parts]) :-                          % 3.5
    sub_atom(Number, Before, 1, After, Mark),
    memberchk(Mark, ['.', ',', :]),
    sub_atom(Number, 0, Before, _, Digits),
    sub_atom(Number, _, After, 0, Rest),
    treebank_parts(m(Rest, 'SN', -, 0, 0), Parts).

infinitive_of(Surface, Stem, Tag, Cost) :-
    base(eo, Class, Restored, Surface),
    reverse(Restored, Syllables),
    text_jamo(Stem, Syllables),
    stem_forms(Stem, Forms),
    member(form(_, Tag, Class, _, Cost), Forms),
    memberchk(Tag, ['VV', 'VA']).

second_verb(Stem, Tag) :-
    stem_forms(Stem, Forms),
    member(Tag, ['VX', 'VV']),
    memberchk(form(_, Tag, _, _, _), Forms),
    !.
