:- module(inflection,
          [ verb_form/3,                % +Base, +Form, -Word
            plural/2,                   % +Noun, -Plural
            comparative/2,              % +Adjective, -Words
            superlative/2,              % +Adjective, -Words
            adverb_of/2                 % +Adjective, -Adverb
          ]).
:- encoding(utf8).
:- reexport(indefinite_article).
:- reexport(number_words).
:- use_module('../dprolog', [ext/1, memo/3]).
:- use_module(letter_case).
:- use_module(regular_forms).

/** <module> The forms of English words

The tables in dictionaries/en/ come first, then the rules of regular_forms.pl.
*/

%!  verb_form(+Base, +Form, -Word) is det.
%
%   Form is base, third, past, participle or gerund. `be` gives is, was, been and being.

verb_form(Base, base, Word) :-
    !,
    Word = Base.
verb_form(Base, Form, Word) :-
    memo(english_verb, Base-Forms, inflection:verb_forms(Base, Forms)),
    form_position(Form, Position),
    arg(Position, Forms, Word).

form_position(past, 1).
form_position(participle, 2).
form_position(gerund, 3).
form_position(third, 4).

verb_forms(Base, forms(Past, Participle, Gerund, Third)) :-
    ext(en_verb(Base, Past, Participle, Gerund, Third)),
    !.
verb_forms(Base, forms(Past, Participle, Gerund, Third)) :-
    first_hyphen(Base, Prefix, Verb),                   % co-write
    !,
    verb_forms(Verb, forms(Past0, Participle0, Gerund0, Third0)),
    hyphenated(Prefix, Past0, Past),
    hyphenated(Prefix, Participle0, Participle),
    hyphenated(Prefix, Gerund0, Gerund),
    hyphenated(Prefix, Third0, Third).
verb_forms(Base, forms(Past, Past, Gerund, Third)) :-
    regular_form(past, Base, Past),
    regular_form(gerund, Base, Gerund),
    regular_form(third, Base, Third).

%!  plural(+Noun, -Plural) is det.
%
%   Noun is one word, which may have hyphens or capitals.

plural(Noun, Plural) :-
    memo(english_plural, Noun-Plural0, inflection:plural_form(Noun, Plural0)),
    Plural = Plural0.

plural_form(Noun, Plural) :-
    ext(en_noun(Noun, Plural)),
    !.
plural_form(Noun, Plural) :-
    first_hyphen(Noun, First, Rest),
    !,
    (   follows_head(Rest), \+ memberchk(First, [vice, major, lieutenant, brigadier, ex, co, go])
    ->  plural_form(First, Heads), hyphenated(Heads, Rest, Plural)
    ;   plural_form(Rest, Heads), hyphenated(First, Heads, Plural)
    ).
plural_form(Noun, Plural) :-
    downcase_atom(Noun, Lower),
    Lower \== Noun,
    !,
    capitalized_plural(Noun, Lower, Plural).
plural_form(Noun, Plural) :-
    regular_form(plural, Noun, Plural).

capitalized_plural(Noun, Lower, Plural) :-
    (   upcase_atom(Noun, Noun)                         % NGOs
    ->  atom_concat(Noun, s, Plural)
    ;   ( sub_atom(Noun, _, _, 0, ese) ; sub_atom(Noun, _, _, 0, ois) )      % the Japanese, the Iroquois
    ->  Plural = Noun
    ;   capitalized(Lower, Noun), ext(en_noun(Lower, Listed))
    ->  capitalized(Listed, Plural)
    ;   regular_form(plural, Noun, Plural)
    ).

% sons-in-law, governors-general
follows_head(Rest) :-
    (   first_hyphen(Rest, Next, _)
    ->  memberchk(Next, [in, of, at, de, on, to])
    ;   downcase_atom(Rest, Last),
        memberchk(Last, [general, elect, designate, martial, apparent, royal, laureate, by])
    ).

first_hyphen(Word, Before, After) :-
    sub_atom(Word, Start, 1, Left, -),
    Start > 0,
    Left > 0,
    !,
    sub_atom(Word, 0, Start, _, Before),
    sub_atom(Word, _, Left, 0, After).

hyphenated(Before, After, Word) :-
    atomic_list_concat([Before, -, After], Word).

%!  comparative(+Adjective, -Words:list) is det.
%!  superlative(+Adjective, -Words:list) is det.
%
%   [taller] or [more, beautiful]. Adverbs work too. Which words take an ending is a matter of habit (politer, but
%   more real), so the table lists them all.

comparative(Adjective, Words) :-
    degrees(Adjective, Words0, _),
    Words = Words0.

superlative(Adjective, Words) :-
    degrees(Adjective, _, Words0),
    Words = Words0.

degrees(Adjective, Comparative, Superlative) :-
    memo(english_degrees, Adjective-Degrees, inflection:degree_forms(Adjective, Degrees)),
    Degrees = Comparative-Superlative.

degree_forms(Adjective, [Comparative]-[Superlative]) :-
    ext(en_adjective(Adjective, Comparative, Superlative)),
    !.
degree_forms(Adjective, [Better]-[Best]) :-
    atom_concat('well-', Participle, Adjective),
    !,
    hyphenated(better, Participle, Better),
    hyphenated(best, Participle, Best).
degree_forms(Adjective, [more, Adjective]-[most, Adjective]).

%!  adverb_of(+Adjective, -Adverb) is semidet.
%
%   Fails if English has no such adverb (big, friendly).

adverb_of(Adjective, Adverb) :-
    memo(english_adverb, Adjective-Found, inflection:listed_adverb(Adjective, Found)),
    Found = [Adverb].

listed_adverb(Adjective, Found) :-
    (   ext(en_adverb(Adjective, Adverb))
    ->  Found = [Adverb]
    ;   Found = []
    ).
