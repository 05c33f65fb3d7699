:- module(inflector, []).
:- encoding(utf8).

/** <module> Korean morphology in both directions, as JSON */

:- use_module(library(http/json), [json_write/3]).
:- use_module('../../prolog/dprolog', [refresh_store/0]).
:- use_module('../../prolog/korean/morphology', [morphemes/3, word_lattice/2]).
:- use_module('../../prolog/korean/morphology/conjugation', [conjugate/4]).

:- public spellings/4, analyses/2, best_analysis/2.

%!  spellings(+Stem, +Class, +Endings, -Reply) is det.
%
%   Reply lists the ways to write the word, the usual one first.

spellings(StemText, ClassText, EndingsText, Reply) :-
    atom_string(Stem, StemText),
    atom_string(Class, ClassText),
    term_string(Endings, EndingsText),
    findall(Word, conjugate(Stem, Class, Endings, Word), Words),
    json(Words, Reply).

%!  analyses(+Word, -Reply) is det.
%!  best_analysis(+Text, -Reply) is det.
%
%   An analysis is a list of [Form, Tag, Start, End].

analyses(Text, Reply) :-
    refresh_store,
    atom_string(Word, Text),
    word_lattice(Word, Lattice),
    findall(Rows, ( member(_-Morphemes, Lattice), maplist(row, Morphemes, Rows) ), Analyses),
    json(Analyses, Reply).

best_analysis(Text, Reply) :-
    refresh_store,
    morphemes(Text, [], Morphemes),
    maplist(row, Morphemes, Rows),
    json(Rows, Reply).

row(m(Form, Tag, _, Start, End), [String, Tag, Start, End]) :- atom_string(Form, String).

json(Term, Reply) :- with_output_to(string(Reply), json_write(current_output, Term, [width(0)])).
