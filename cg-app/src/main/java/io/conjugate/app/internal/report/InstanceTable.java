package io.conjugate.app.internal.report;

import io.conjugate.api.Instance;
import io.conjugate.app.internal.figure.Latex;
import java.util.stream.Collectors;

/** A longtable of what some methods spent on each instance, as papers in this field print it. */
final class InstanceTable {
    private final Analysis analysis;
    private final int[] methods;
    private final double[][] least;
    private final boolean sizes;
    private final boolean starts;

    /** {@code least} is the least cost of any method, by metric and instance. */
    InstanceTable(Analysis analysis, int[] methods, double[][] least) {
        this.analysis = analysis;
        this.methods = methods;
        this.least = least;
        this.sizes = analysis.grid.instances().stream().anyMatch(instance -> instance.n() > 0);
        this.starts = analysis.grid.instances().stream()
                .anyMatch(instance -> !instance.start().isEmpty());
    }

    void appendTo(StringBuilder tex) {
        String head = head();
        tex.append("{\\scriptsize\\setlength{\\tabcolsep}{3pt}\\setlength{\\LTcapwidth}{\\textwidth}\n")
                .append("\\begin{longtable}{@{}l" + (sizes ? "r" : "") + (starts ? "l" : ""))
                .append("r".repeat(methods.length * analysis.metrics.size()) + "@{}}\n")
                .append("\\caption{Results by instance. ")
                .append(analysis.metrics.stream().map(InstanceTable::meaning).collect(Collectors.joining()))
                .append("F: failed; --: not run. The least of all methods is in bold.} \\\\\n")
                .append(head + "\\endfirsthead\n" + head + "\\endhead\n\\bottomrule\n\\endfoot\n");
        for (int i = 0; i < analysis.instances(); i++) {
            Instance instance = analysis.grid.instances().get(i);
            tex.append(Latex.boxed(instance.problem(), 22, "2.7cm", false));
            tex.append(sizes ? " & " + (instance.n() > 0 ? instance.n() : "") : "");
            tex.append(starts ? " & " + Latex.boxed(instance.start(), 10, "1.3cm", false) : "");
            for (int method : methods) {
                appendRun(tex, method, i);
            }
            tex.append(" \\\\\n");
        }
        tex.append("\\end{longtable}}\n");
    }

    private String head() {
        int span = analysis.metrics.size();
        int lead = 1 + (sizes ? 1 : 0) + (starts ? 1 : 0);
        StringBuilder names = new StringBuilder(" &".repeat(lead - 1));
        StringBuilder rules = new StringBuilder();
        StringBuilder units = new StringBuilder("Problem" + (sizes ? " & $n$" : "") + (starts ? " & Start" : ""));
        int characters = 80 / Math.max(3, methods.length);
        for (int k = 0; k < methods.length; k++) {
            String name = Latex.boxed(analysis.name(methods[k]), characters, characters / 2 + "em", true);
            names.append(" & \\multicolumn{" + span + "}{" + (span > 1 ? "c" : "r") + "}{" + name + "}");
            rules.append("\\cmidrule(l){" + (lead + k * span + 1) + "-" + (lead + (k + 1) * span) + "}");
            analysis.metrics.forEach(metric -> units.append(" & " + heading(metric)));
        }
        return "\\toprule\n" + names + " \\\\\n" + rules + "\n" + units + " \\\\\n\\midrule\n";
    }

    private void appendRun(StringBuilder tex, int method, int instance) {
        Run run = analysis.grid.run(method, instance);
        for (int m = 0; m < analysis.metrics.size(); m++) {
            Metric metric = analysis.metrics.get(m);
            if (run == null || !run.solved()) {
                tex.append(run == null ? " & --" : " & F");
            } else {
                String amount = amount(metric, run.spent().in(metric));
                boolean best =
                        analysis.methods() > 1 && analysis.costs(metric).cost(method, instance) == least[m][instance];
                tex.append(best ? " & \\textbf{" + amount + "}" : " & " + amount);
            }
        }
    }

    private static String amount(Metric metric, double amount) {
        if (metric == Metric.TIME) {
            return Words.digits(1000 * amount, 3);
        }
        return (amount == Math.rint(amount) && amount < 1e12) ? Long.toString((long) amount) : Words.digits(amount, 4);
    }

    private static String heading(Metric metric) {
        return switch (metric) {
            case ITERATIONS -> "NI";
            case EVALUATIONS -> "NE";
            case TIME -> "ms";
            case COST -> "cost";
        };
    }

    private static String meaning(Metric metric) {
        return switch (metric) {
            case ITERATIONS -> "NI: iterations; ";
            case EVALUATIONS -> "NE: function plus gradient evaluations; ";
            case TIME -> "ms: time in milliseconds; ";
            case COST -> "";
        };
    }
}
