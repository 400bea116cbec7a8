package org.vesilink.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.vesilink.question.Answer;
import org.vesilink.ui.files.Prompts;

/** Answers the window's questions as a test has arranged, and notes what was asked. */
public final class ScriptedPrompts implements Prompts {
    public final List<String> complaints = new CopyOnWriteArrayList<>();
    public volatile Answer answer = Answer.CANCEL;
    public volatile Optional<Path> file = Optional.empty();
    public final AtomicInteger questions = new AtomicInteger();

    @Override
    public Answer askToSave(String name, boolean closing) {
        questions.incrementAndGet();
        return answer;
    }

    @Override
    public Optional<Path> chooseToOpen(String kind, List<String> endings) {
        return file;
    }

    @Override
    public Optional<Path> chooseToSave(String suggestedName) {
        return file;
    }

    @Override
    public Optional<Path> chooseFolder() {
        return file;
    }

    @Override
    public Optional<String> askForName(String suggested, List<String> taken) {
        return Optional.of(suggested);
    }

    @Override
    public void complain(String heading, String message) {
        complaints.add(message);
    }

    @Override
    public boolean askToReplace(Path existing) {
        questions.incrementAndGet();
        return answer == Answer.DISCARD;
    }
}
