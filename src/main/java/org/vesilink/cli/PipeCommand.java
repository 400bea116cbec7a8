package org.vesilink.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vesilink.format.Json;
import org.vesilink.format.JsonValue;
import org.vesilink.support.InputException;
import org.vesilink.support.SystemException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "pipe",
        description = {
            "Answers many calls in one process. Each line of standard input is a call, and gets one line of JSON:",
            "  {\"id\": 7, \"args\": [\"ber\", \"--set\", \"distance=3um\"], \"scenario\": {}}",
            "  {\"id\": 7, \"exit\": 0, \"result\": {...}}"
        })
final class PipeCommand implements Runnable {
    private static final List<String> KEYS = List.of("id", "args", "scenario");

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--attached",
            description = "The end of the input also stops a running call, so that the process ends with its client.")
    private boolean attached;

    @Override
    public void run() {
        Cli cli = (Cli) spec.root().userObject();
        if (cli.reply.isPresent()) {
            throw new InputException("pipe cannot be called inside a pipe.");
        }
        if (cli.input.isGiven()) {
            throw new InputException("pipe takes neither a scenario nor --set; each call brings its own.");
        }
        PrintWriter out = spec.commandLine().getOut();
        CallLines lines = CallLines.of(cli.terminal.in(), attached ? Thread.currentThread()::interrupt : () -> {});
        for (Optional<byte[]> line = lines.next(); line.isPresent(); line = lines.next()) {
            out.print(Json.line(answer(line.get(), cli)) + "\n");
            // This check also flushes. A client that has gone needs no message.
            if (out.checkError() && !attached) {
                throw new SystemException("Standard output is closed or full.", null);
            }
        }
    }

    private static Map<String, Object> answer(byte[] line, Cli cli) {
        Map<String, Object> answer = Json.object();
        Reply reply = new Reply();
        try {
            JsonValue call = JsonValue.parse(line);
            call.member("id").ifPresent(id -> answer.put("id", id));
            call.allowOnly(KEYS);
            List<String> args = call.required("args").texts();
            Optional<JsonValue> scenario = call.member("scenario").filter(given -> !given.isNull());
            answer.put("exit", cli.call(args, scenario, reply));
        } catch (InputException broken) {
            answer.put("exit", Cli.BAD_INPUT);
            reply.fail(withoutLine(broken).replace("the file", "the call"));
        }
        answer.putAll(reply.members());
        return answer;
    }

    /** A call is one line, so its number says nothing. */
    static String withoutLine(InputException fault) {
        return fault.getMessage().replaceFirst("^line \\d+: ", "");
    }
}
