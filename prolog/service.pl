:- module(service,
          [ translate_sentence/5,       % +Text, +Options, +Context, +Limit, -Reply
            stage_text/6,               % +Stage, +Format, +Text, +Options, +Limit, -Reply
            outline_text/6,             % +What, +Text, +Options, +Context, +Limit, -Reply
            conllu_text/4               % +Sentences, +Options, +Limit, -Reply
          ]).
:- encoding(utf8).

/** <module> What Python calls

Every argument is a string. A Reply is a row of fields separated by NUL, which no text here holds; the first field
says what went wrong, and is empty if nothing did. kemts/engine/service.py is the other half.
*/

:- use_module(dprolog, [refresh_store/0]).
:- use_module(pipeline, [translate/5, word_by_word/3]).
:- autoload(display, [show_stage/4, show_conllu/2]).
:- autoload(outline, [show_outline/3]).

%!  translate_sentence(+Text, +Options, +Context, +Limit, -Reply) is det.
%
%   Reply holds the problem, the next context, the English, whether it is complete and the number of unknown words;
%   then three fields for each of those, and seven for each link.

translate_sentence(Text, OptionsText, ContextText, Limit, Reply) :-
    refresh_store,
    term_string(Options, OptionsText),
    term_string(Context, ContextText),
    attempt(by_rules(Text, Options, Context, Reply), Limit, Problem),
    (   Problem == ""
    ->  true
    ;   attempt(by_words(Text, Options, Problem, ContextText, Reply), Limit, Failure),
        Failure == ""
    ->  true
    ;   format(string(Problems), "Left untranslated, because ~w", [Problem]),
        reply(Problems, ContextText, translation(Text, false, [], []), Reply)
    ).

by_rules(Text, Options, Context0, Reply) :-
    translate(Text, Options, Context0, Translation, Context),
    format(string(ContextText), "~k", [Context]),
    reply("", ContextText, Translation, Reply).

by_words(Text, Options, Problem, ContextText, Reply) :-
    word_by_word(Text, Options, translation(English, _, Unknown, Links)),
    format(string(Warning), "Translated word by word, because ~w", [Problem]),
    reply(Warning, ContextText, translation(English, false, Unknown, Links), Reply).

reply(Problem, Context, translation(English, Complete, Unknown, Links), Reply) :-
    length(Unknown, Count),
    phrase((fields([Context, English, Complete, Count]), records(Unknown), records(Links)), Fields),
    atomics_to_string([Problem|Fields], Reply).

records([]) --> [].
records([Record|Records]) --> record(Record), records(Records).

record(unknown(Word, Pos, Guess)) -->
    fields([Word, Pos, Guess]).
record(link(From, To, Start, End, Lemma, Pos, Layer)) -->
    { integer(From), integer(To), integer(Start), integer(End) },
    fields([From, To, Start, End, Lemma, Pos, Layer]).

fields([]) --> [].
fields([Field|Fields]) --> ['\0\', Field], fields(Fields).

%!  stage_text(+Stage, +Format, +Text, +Options, +Limit, -Reply) is det.
%
%   Reply holds the problem and what show_stage/4 prints.

stage_text(StageText, FormatText, Text, OptionsText, Limit, Reply) :-
    atom_string(Stage, StageText),
    atom_string(Format, FormatText),
    term_string(Options, OptionsText),
    printed(show_stage(Stage, Format, Text, Options), Limit, Reply).

%!  outline_text(+What, +Text, +Options, +Context, +Limit, -Reply) is det.
%
%   Reply holds the problem and what show_outline/3 prints.

outline_text(WhatText, Text, OptionsText, ContextText, Limit, Reply) :-
    atom_string(What, WhatText),
    term_string(Options, OptionsText),
    term_string(Context, ContextText),
    printed(show_outline(What, Text, [context(Context)|Options]), Limit, Reply).

%!  conllu_text(+Sentences, +Options, +Limit, -Reply) is det.
%
%   Reply holds the problem and what show_conllu/2 prints.

conllu_text(SentencesText, OptionsText, Limit, Reply) :-
    term_string(Sentences, SentencesText),
    term_string(Options, OptionsText),
    printed(show_conllu(Sentences, Options), Limit, Reply).

printed(Goal, Limit, Reply) :-
    refresh_store,
    attempt(with_output_to(string(Output), Goal), Limit, Problem),
    (   Problem == ""
    ->  atomics_to_string(['\0\', Output], Reply)
    ;   atomics_to_string([Problem, '\0\'], Reply)
    ).

% A limit on inferences, unlike one on time, gives the same output on every machine.
attempt(Goal, LimitText, Problem) :-
    number_string(Limit, LimitText),
    (   catch(call_with_inference_limit(Goal, Limit, Result), Ball, Result = thrown(Ball))
    ->  problem(Result, Problem)
    ;   Problem = "the grammar found no analysis"
    ).

problem(inference_limit_exceeded, "it took too many steps") :- !.
problem(thrown(store_failure(Reason)), _) :- !, throw(store_failure(Reason)).
problem(thrown(Ball), Problem) :-
    !,
    format(string(Problem), "the grammar raised ~W", [Ball, [quoted(true), max_depth(8)]]).
problem(_, "").
