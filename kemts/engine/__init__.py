"""SWI-Prolog inside this process: start-up, the compiled grammar and the ext/1 bridge."""
