:- module(glosses,
          [ apply_glosses/3,            % +Text, +Morphemes, -Glossed
            hanja_agrees/2              % +Written, +Listed
          ]).
:- encoding(utf8).
:- use_module('../../lexicon').
:- use_module('../hanja').
:- use_module('../surnames', [surname_hanja/1]).
:- use_module('../tags').

/** <module> Hanja and Latin spellings that the writer supplies

Hanja, in the text or in brackets, becomes the note hanja(Hanja) on the nouns that it spells. When it
rules out every entry of that sound, as 진입(眞立) does, the word is an unknown name. A Latin spelling
in brackets replaces the name before it. Neither is translated a second time.
*/

%!  apply_glosses(+Text, +Morphemes, -Glossed) is det.

apply_glosses(Text, Morphemes, Glossed) :-
    foldl(gloss_step(Text), Morphemes, [], Reversed),
    reverse(Reversed, Spelt),
    maplist(recognized, Spelt, Glossed).

% A word that morphology took for a stranger is the dictionary's after all, if its Hanja says so or it is not rare.
recognized(m(Form, 'NF', Note, Start, End), m(Form, Tag, Note, Start, End)) :-
    senses(Form, Senses),
    member(sense(Pos, _, _, Flags, origin(_, _, Listed, _)), Senses),
    memberchk(Pos-Tag, [name-'NNP', noun-'NNG']),
    ( Note = hanja(Written) -> Listed == Written ; \+ memberchk(rare, Flags) ),
    !.
recognized(Morpheme, Morpheme).

gloss_step(Text, m(Hanja, 'SG', _, Start, End), Before, After) :-
    !,
    (   \+ sub_atom(Text, Start, 1, _, '['),            % 매[鷹] gives the meaning, not the spelling
        covered(Before, Hanja, Nouns, Earlier)
    ->  confirmed(Nouns, Hanja, Confirmed),
        reverse(Confirmed, Reversed),
        append(Reversed, Earlier, Spelt)
    ;   Spelt = Before
    ),
    (   Spelt = [m(Form, Tag, Note, From, _)|Rest]
    ->  After = [m(Form, Tag, Note, From, End)|Rest]
    ;   After = [m(Hanja, 'SL', -, Start, End)]
    ).
gloss_step(Text, m(_, 'SA', inside(Inside, _), Start, End), Before, [m(Latin, 'SL', -, From, End)|Earlier]) :-
    forall(member(m(_, Tag, _, _, _), Inside), memberchk(Tag, ['SL', 'SF'])),
    Inside = [m(First, 'SL', _, _, _)|_],
    \+ upcase_atom(First, First),
    \+ downcase_atom(First, First),
    aggregate_all(count, member(m(_, 'SL', _, _, _), Inside), Words),
    foreign_name(Before, Words, From, Earlier),
    !,
    Inner is Start + 1,
    Size is End - Start - 2,
    sub_atom(Text, Inner, Size, _, Latin).
gloss_step(Text, m(Form, Tag, -, Start, End), Before, [m(Form, Tag, hanja(Hanja), Start, End)|Before]) :-
    First is Start + 1,
    string_code(First, Text, Code),
    hanja_character(Code),
    noun_tag(Tag),
    !,
    Size is End - Start,
    sub_atom(Text, Start, Size, _, Hanja).
gloss_step(_, Morpheme, Before, [Morpheme|Before]).

%   The nouns before a gloss that it spells, syllable for character.

covered(Before, '', [], Before) :- !.
covered([m(Form, Tag, _, Start, End)|Before], Hanja, Nouns, Earlier) :-
    ( nominal_tag(Tag) ; Tag == 'MM' ),
    atom_length(Form, Size),
    sub_atom(Hanja, Left, Size, 0, Slice),
    !,
    sub_atom(Hanja, 0, Left, _, Rest),
    covered(Before, Rest, Others, Earlier),
    append(Others, [m(Form, Tag, hanja(Slice), Start, End)], Nouns).

confirmed(Nouns, Hanja, [m(Form, 'NF', hanja(Hanja), Start, End)]) :-
    ( member(Noun, Nouns), contradicted(Noun) ; personal_name(Nouns, Hanja) ),
    \+ ( append(_, [m(_, _, _, _, Gap), m(_, _, _, Next, _)|_], Nouns), Gap < Next ),
    !,
    findall(Part, member(m(Part, _, _, _, _), Nouns), Parts),
    atomic_list_concat(Parts, Form),
    morphemes_span(Nouns, Start-End).
confirmed(Nouns, _, Nouns).

personal_name([m(_, _, hanja(Surname), _, _), _|_], Hanja) :-
    atom_length(Surname, 1), surname_hanja(Surname),
    atom_length(Hanja, Length), Length =< 3,
    \+ sub_atom(Hanja, _, 1, 0, 氏).

contradicted(m(Form, Tag, hanja(Written), _, _)) :-
    Tag \== 'NF',
    senses(Form, Senses),
    \+ ( member(sense(Pos, _, _, _, origin(_, Layer, Listed, _)), Senses),
         \+ memberchk(Pos, [verb, adj, adv]),
         ( Listed == '', \+ atom_length(Form, 1) ; Layer \== shipped ; Listed \== '', hanja_agrees(Written, Listed) )
       ).

%!  hanja_agrees(+Written, +Listed) is semidet.
%
%   More than half of the characters are shared, which allows for variant forms.

hanja_agrees(Written, Listed) :-
    atom_chars(Written, Characters),
    include([Character]>>sub_atom(Listed, _, _, _, Character), Characters, Shared),
    length(Characters, All),
    length(Shared, Same),
    2 * Same > All.

%   The last Words words are a name with a part that the dictionary lacks or lists as a name.

foreign_name(Before, Words, Start, Earlier) :-
    last_words(Before, Words, Name, Earlier),
    once(( member(m(_, Tag, _, _, _), Name), memberchk(Tag, ['NF', 'NNP']) )),
    last(Name, m(_, _, _, Start, _)).

last_words([Morpheme|Before], Words, [Morpheme|Name], Earlier) :-
    Morpheme = m(_, Tag, _, Start, _),
    nominal_tag(Tag),
    (   Before = [m(_, _, _, _, Start)|_],
        last_words(Before, Words, Name, Earlier)
    ->  true
    ;   Words > 1,
        Fewer is Words - 1,
        last_words(Before, Fewer, Name, Earlier)
    ->  true
    ;   Name = [], Earlier = Before
    ).
