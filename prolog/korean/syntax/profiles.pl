:- module(profiles,
          [ word_leaves/2               % +Words, -Leaves
          ]).
:- encoding(utf8).
:- use_module('../../lexicon').
:- use_module('../morphology/forms').
:- use_module('../units/words').

/** <module> What the parser sees of a word

A leaf is leaf(Index, profile(Kind, Link, Meaning, Lemma, Class, Mark), Word). Meaning is that of the
word's case marker or last ending, and Class the semantic class of its first sense. A counted noun
has a lemma such as '#년'. Mark is comma, dot or none.
*/

%!  word_leaves(+Words, -Leaves) is det.

word_leaves(Words, Leaves) :-
    foldl(word_leaf, Words, Leaves, 1, _).

word_leaf(Word, leaf(Index, profile(Kind, Link, Meaning, Lemma, Class, Mark), Word), Index, Next) :-
    Next is Index + 1,
    Word = word(Kind, Link, Stem, Tail, Marks),
    meaning(Kind, Tail, Meaning),
    head(Kind, Stem, Lemma, Class),
    (   memberchk(m(',', _, _, _, _), Marks) -> Mark = comma
    ;   memberchk(m('·', _, _, _, _), Marks) -> Mark = dot
    ;   Mark = none
    ).

meaning(Kind, Tail, Meaning) :-
    (   tail_case(Tail, m(_, _, Case, _, _))
    ->  (   Kind == noun, memberchk(m(_, 'JX', topic, _, _), Tail)
        ->  atom_concat(Case, '_topic', Meaning)
        ;   Meaning = Case
        )
    ;   Kind == predicate,
        reverse(Tail, Reversed),
        member(m(Form, Tag, Own, _, _), Reversed),
        Tag \== 'JX'
    ->  ( memberchk(Own, [and, and_then]) -> Meaning = Form ; Meaning = Own )
    ;   last(Tail, m(_, _, Own, _, _))
    ->  Meaning = Own
    ;   Meaning = none
    ).

head(Kind, Stem, Lemma, Class) :-
    reverse(Stem, Reversed),
    (   Reversed = [m(들, 'XSN', _, _, _), m(Form, Tag, _, _, _)|_]
    ->  true
    ;   Reversed = [m(Form, Tag, _, _, _)|_]
    ),
    (   memberchk(m(_, 'SN', _, _, _), Stem)
    ->  ( Tag == 'SN' -> Lemma = '#' ; atom_concat(#, Form, Lemma) ),
        ( memberchk(Form, [년, 월, 일, 세기, 년대, 시, 경]) -> Class = date ; Class = quantity )
    ;   Lemma = Form,
        first_class(Kind, Form, Tag, Class)
    ).

first_class(predicate, Form, Tag, Class) :-
    !,
    (   predicate_senses(Form, [Sense|_]), Tag \== 'VCP'
    ->  sense_class(Sense, Class)
    ;   Class = Tag
    ).
first_class(_, Form, Tag, Class) :-
    (   senses(Form, Senses),
        member(sense(Pos, _, Own, _, _), Senses),
        tag_pos(Tag, Pos)
    ->  ( Pos == attr -> Class = property ; Class = Own )
    ;   Class = Tag
    ).

tag_pos('NNG', noun). tag_pos('NNG', attr). tag_pos('NNP', name). tag_pos('NNB', bound). tag_pos('NNB', counter).
tag_pos('NP', pron). tag_pos('MAG', adv). tag_pos('MAJ', conj). tag_pos('MM', det). tag_pos('XSN', suffix).
