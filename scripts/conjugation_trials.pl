:- module(conjugation_trials, [trial/4]).
:- encoding(utf8).
:- use_module('../prolog/korean/morphology').
:- use_module('../prolog/korean/morphology/conjugation').
:- use_module('../prolog/korean/morphology/forms').
:- use_module('../prolog/korean/tags').

/** <module> One inflected form, analysed and generated, for measure_conjugation.py */

%!  trial(+Stem:string, +Word:string, +Endings:string, -Passed:string) is det.
%
%   Endings is a list of lists of endings, any of which may be meant. Passed names the checks that hold.

trial(StemText, WordText, EndingsText, Passed) :-
    atom_string(Stem, StemText),
    atom_string(Word, WordText),
    term_string(Choices, EndingsText),
    findall(Check, ( member(Check, [listed, found, best, generated]), once(holds(Check, Stem, Word, Choices)) ), Checks),
    atomic_list_concat(Checks, ' ', Joined),
    atom_string(Joined, Passed).

holds(listed, Stem, _, _) :-
    stem_forms(Stem, Forms),
    Forms \== [].
holds(found, Stem, Word, _) :-
    word_lattice(Word, Analyses),
    member(_-Morphemes, Analyses),
    inflects(Stem, Morphemes).
holds(best, Stem, Word, _) :-
    word_lattice(Word, [_-Morphemes|_]),
    inflects(Stem, Morphemes).
holds(generated, Stem, Word, Choices) :-
    stem_forms(Stem, Forms),
    ( Forms == [] -> default_class(Stem, Class) ; member(form(_, _, Class, _, _), Forms) ),
    member(Endings, Choices),
    conjugate(Stem, Class, Endings, Generated),
    Generated == Word.

default_class(Stem, Class) :-
    sub_atom(Stem, _, _, 0, Suffix),
    stem_forms(Suffix, Forms),
    memberchk(form(_, 'XSA', Class, _, _), Forms),
    !.
default_class(_, reg).

% The stem may be in parts: 탈세+하, 꺾+어+지.
inflects(Stem, Morphemes) :-
    append(Parts, [m(_, Next, _, _, _)|_], Morphemes),
    ending_tag(Next),
    spelt(Parts, Stem).

spelt([m(Form, Tag, _, _, _)], Form) :- stem_tag(Tag).
spelt([m(Form, Tag, Class, _, _), m(어, 'EC', _, _, _)|Parts], Stem) :-
    stem_tag(Tag),
    spelt(Parts, Rest),
    conjugate(Form, Class, [어], Infinitive),
    atom_concat(Infinitive, Rest, Stem).
spelt([m(Form, _, _, _, _)|Parts], Stem) :-
    spelt(Parts, Rest),
    atom_concat(Form, Rest, Stem).
