package org.vesilink.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Parallel;

/**
 * Adds one design variable after another. A variable can lead the search away from a better design, so each is added to the result of every
 * subset of the earlier ones, and the best of all is reported. A run thus includes every run with fewer variables, and cannot be worse than one.
 * Only the {@link SoftSearch} runs once, with all of them.
 */
final class SubsetSearch {
    private final DesignScorer scorer;
    private final ChainSearch chains;
    private final BestSoFar bestSoFar;
    private final Workload work;

    /**
     * The design that was found with one subset of the variables.
     *
     * @param inTraining how it does on the search's own sequences
     * @param withRules whether own rules are in that subset
     */
    private record Branch(Candidate candidate, DesignResult inTraining, boolean withRules) {}

    /**
     * What one more variable has made of a branch.
     *
     * @param inTest how the new design does on the scenario's sequences; empty if the variable brought none
     * @param undecided the designs that lost only because their sample was too small
     */
    private record Extension(Branch branch, Optional<DesignResult> inTest, List<DesignResult> undecided) {}

    SubsetSearch(DesignScorer scorer, BestSoFar bestSoFar, Workload work) {
        this.bestSoFar = bestSoFar;
        this.work = work;
        this.scorer = scorer;
        chains = new ChainSearch(
                scorer.scenario(), scorer.target(), scorer.training().rough());
    }

    /**
     * @param starts the designs to start from, as they do in training
     * @param tuned the best result without any of the variables, on the test set
     */
    List<Optimum.Step> run(List<DesignResult> starts, DesignResult tuned, Set<DesignVariable> variables) {
        List<Branch> branches = new ArrayList<>();
        for (DesignResult start : starts) {
            Scenario applied = start.design().applyTo(scorer.scenario(), start.rate());
            branches.add(new Branch(Candidate.of(start.design(), applied), start, false));
        }

        List<Optimum.Step> steps = new ArrayList<>();
        List<DesignResult> tested = new ArrayList<>(List.of(tuned));
        for (DesignVariable variable : variables.stream().sorted().toList()) {
            Runnable tick = work.of(Workload.Part.of(variable)).counter(branches.size());
            List<Extension> extensions = Parallel.map(branches, branch -> {
                Extension extension = extend(branch, variable);
                extension.inTest.ifPresent(result -> bestSoFar.offer(variable, result));
                tick.run();
                return extension;
            });
            List<DesignResult> rivals = new ArrayList<>();
            for (Extension extension : extensions) {
                if (!branches.contains(extension.branch)) {
                    branches.add(extension.branch);
                }
                extension.inTest.ifPresent(tested::add);
                extension.inTest.ifPresent(rivals::add);
                rivals.addAll(extension.undecided);
            }
            if (variable == DesignVariable.CODE) {
                Optional<DesignResult> soft = new SoftSearch(
                                scorer.scenario(),
                                scorer.target(),
                                scorer.training().rough(),
                                variables)
                        .search(work.of(Workload.Part.SOFT_SEARCH))
                        .map(scorer::onTestSet);
                soft.ifPresent(tested::add);
                soft.ifPresent(rivals::add);
                soft.ifPresent(result -> bestSoFar.offer(variable, result));
                work.of(Workload.Part.SOFT_SEARCH).report(1);
            }
            DesignResult leader = scorer.best(tested);
            steps.add(new Optimum.Step(
                    variable,
                    leader,
                    rivals.stream()
                            .filter(rival -> scorer.mayBeBetter(rival, leader))
                            .findFirst()));
        }
        return steps;
    }

    /** A variable is used only if it gains in training. */
    private Extension extend(Branch from, DesignVariable variable) {
        boolean withRules = from.withRules || variable == DesignVariable.RULES;
        Branch leader = new Branch(from.candidate, from.inTraining, withRules);
        List<DesignResult> undecided = new ArrayList<>();
        for (Candidate rival : chains.search(variable, from.candidate, from.inTraining.rate(), withRules)) {
            DesignResult result = scorer.onTrainingSet(rival.design());
            if (scorer.beats(result, leader.inTraining)) {
                leader = new Branch(rival, result, withRules);
            } else if (scorer.mayBeBetter(result, leader.inTraining)) {
                undecided.add(result);
            }
        }
        boolean gained = !leader.inTraining.equals(from.inTraining);
        return new Extension(
                leader,
                gained ? Optional.of(scorer.onTestSet(leader.inTraining.design())) : Optional.empty(),
                undecided);
    }
}
