:- module(loader, []).
:- encoding(utf8).

/** <module> The first file that the embedded Prolog loads

It is read from source at every start, so it is short and uses no library.
*/

:- set_prolog_flag(encoding, utf8).
:- set_stream(user_input, encoding(utf8)).
:- set_stream(user_output, encoding(utf8)).
:- set_stream(user_error, encoding(utf8)).
:- set_prolog_flag(gc_thread, false).   % no thread may outlive Python

:- public load/2, run/2.

%!  load(+File:string, -Problems:string) is det.
%
%   Problems counts the errors and warnings, after which load_files/2 itself succeeds.

load(File, Problems) :-
    problems(Before),
    load_files(user:File, [if(not_loaded)]),
    problems(After),
    Count is After - Before,
    number_string(Count, Problems).

problems(Count) :-
    statistics(errors, Errors),
    statistics(warnings, Warnings),
    Count is Errors + Warnings.

%!  run(+Goal:string, -Status:string) is det.
%
%   Run a developer's goal in `user`. Status is an exit status.

run(Text, Status) :-
    (   catch((term_string(Goal, Text), user:Goal), Ball, true)
    ->  (   var(Ball)
        ->  Status = "0"
        ;   print_message(error, unhandled_exception(Ball)),
            Status = "1"
        )
    ;   format(user_error, "The goal failed: ~w~n", [Text]),
        Status = "1"
    ),
    flush_output(user_output).
