:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../prolog/english/inflection').

:- begin_tests(inflection).

verb([be, is, was, been, being]).
verb([have, has, had, had, having]).
verb([go, goes, went, gone, going]).
verb([fly, flies, flew, flown, flying]).
verb([pay, pays, paid, paid, paying]).
verb([die, dies, died, died, dying]).
verb([agree, agrees, agreed, agreed, agreeing]).
verb([stop, stops, stopped, stopped, stopping]).
verb([visit, visits, visited, visited, visiting]).
verb([occur, occurs, occurred, occurred, occurring]).
verb([travel, travels, traveled, traveled, traveling]).
verb([learn, learns, learned, learned, learning]).
verb([unify, unifies, unified, unified, unifying]).
verb([march, marches, marched, marched, marching]).
verb(['co-write', 'co-writes', 'co-wrote', 'co-written', 'co-writing']).

test(verb_form, [forall(verb([Base|Forms])), Words == [Base|Forms]]) :-
    maplist(verb_form(Base), [base, third, past, participle, gerund], Words).

test(plural, [forall(member(Noun-Expected,
        [ king-kings, nobleman-noblemen, human-humans, shaman-shamans, woman-women, person-people, sheep-sheep,
          monarch-monarchs, church-churches, dynasty-dynasties, envoy-envoys, crisis-crises, hero-heroes,
          troops-troops, lens-lenses, 'son-in-law'-'sons-in-law', 'governor-general'-'governors-general',
          'scholar-official'-'scholar-officials', 'great-grandchild'-'great-grandchildren', 'Wife'-'Wives',
          'German'-'Germans', 'Englishman'-'Englishmen', 'Japanese'-'Japanese', 'NGO'-'NGOs'
        ])), Plural == Expected]) :-
    plural(Noun, Plural).

degrees(tall, [taller], [tallest]).
degrees(big, [bigger], [biggest]).
degrees(good, [better], [best]).
degrees(many, [more], [most]).
degrees(beautiful, [more, beautiful], [most, beautiful]).
degrees(real, [more, real], [most, real]).
degrees('well-known', ['better-known'], ['best-known']).

test(degrees, forall(degrees(Adjective, Comparative, Superlative))) :-
    comparative(Adjective, Comparative),
    superlative(Adjective, Superlative).

test(adverb, [forall(member(Adjective-Expected,
        [quick-quickly, easy-easily, simple-simply, basic-basically, public-publicly, full-fully, good-well])),
        Adverb == Expected]) :-
    adverb_of(Adjective, Adverb).
test(no_adverb, [forall(member(Adjective, [big, friendly, old, 'Korean'])), fail]) :-
    adverb_of(Adjective, _).

article(an, [heir, hour, honorary, army, uncle, unimportant, uprising, usher, '8th', '11th', '18,000', '1882', 'MP',
             'X-ray', 'FBI', 'Eulji', 'Ŭlchi', '"old', 'Uiju', onerous]).
article(a, [eunuch, 'European', union, useful, unanimous, 'U.S.', 'UN', 'UNESCO', 'NATO', 'one-time', one, king,
            historic, '110', '1,800', '7th', 'Sŏul', 'Silla', year, '']).

test(article, [forall(( article(Expected, Words), member(Word, Words) )), Article == Expected]) :-
    indefinite_article(Word, Article).

test(cardinal, [forall(member(Number-Expected,
        [ 0-zero, 10-ten, 11-'11', 307-'307', 12000-'12,000', 1005-'1,005', 340000000-'340 million',
          1500000000-'1.5 billion', 1234567-'1,234,567', 1234000000-'1,234,000,000', 2.5-'2.5', 3.0-three,
          1234.05-'1,234.05', -0.5-'-0.5', -4000-'-4,000', 2000000000000-'2 trillion'
        ])), Atom == Expected]) :-
    cardinal(Number, Atom).

test(ordinal, [forall(member(Number-Expected,
        [1-first, 10-tenth, 11-'11th', 13-'13th', 21-'21st', 22-'22nd', 103-'103rd', 112-'112th'])),
        Atom == Expected]) :-
    ordinal(Number, Atom).
test(ordinal_digits, Atom == '7th') :- ordinal_digits(7, Atom).
test(month, Name == 'March') :- month_name(3, Name).

:- end_tests(inflection).
