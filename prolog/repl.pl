:- module(repl,
          [ translate/1,                % +Text
            translate/2,                % +Text, -English
            stage/3,                    % +Stage, +Text, -Term
            show/2                      % +Stage, +Text
          ]).
:- encoding(utf8).

/** <module> The toplevel of `kemts repl`

Each predicate takes one sentence, as a string or an atom. Nothing here falls back or limits inferences, so a fault
in the grammar shows as it is.
*/

:- reexport(dprolog, [ext/1, ext/2]).
:- use_module(dprolog, [refresh_store/0]).
:- use_module(pipeline, [translate/5, stage/4]).
:- use_module(display, [show_stage/4]).

options([romanization(rr), mark_unknown(false), readings([])]).

%!  translate(+Text) is semidet.
%!  translate(+Text, -English:string) is semidet.
%
%   Print the English, or give it.

translate(Text) :-
    translate(Text, English),
    writeln(English).

translate(Text, English) :-
    text_to_string(Text, String),
    options(Options),
    once(translate(String, Options, [], translation(English, _, _, _), _)).

%!  stage(+Stage, +Text, -Term) is semidet.
%
%   Term is the result of Stage: morph, units, parse, deep or transfer.

stage(Stage, Text, Term) :-
    text_to_string(Text, String),
    options(Options),
    once(stage(Stage, String, Options, Term)).

%!  show(+Stage, +Text) is semidet.
%
%   Print the result of Stage as a tree.

show(Stage, Text) :-
    text_to_string(Text, String),
    options(Options),
    once(show_stage(Stage, tree, String, Options)).

:- public toplevel/1.

%!  toplevel(-Reply:string) is det.
%
%   Answer queries until the end of the input.

toplevel("") :-
    % Failing leaves the query as it is.
    asserta((user:expand_query(_, _, _, _) :- refresh_store, fail)),
    (   stream_property(user_input, tty(true))
    ->  prepare_terminal
    ;   prompt(_, ''),
        set_prolog_flag(prompt_alternatives_on, groundness)     % or it would take the next query for a key press
    ),
    prolog.

prepare_terminal :-
    format(user_error, "Try translate(\"왕이 성을 쌓았다.\"), show/2, stage/3 or ext/1. Ctrl-D leaves.~n", []),
    on_signal(int, _, debug),
    (   exists_source(library(editline))
    ->  use_module(library(editline), []),
        editline:el_wrap
    ;   true
    ).

:- multifile prolog:message//1.

prolog:message(store_failure(Reason)) --> ['~w'-[Reason]].
