// For a reviewer: verify a package, try a what-if on it, and compare two.
import { Design } from "./design.js";
import { Project } from "./project.js";
import { Changes } from "./results.js";
import { ask, download, report, upload, working } from "./server.js";
import { app, complain, counted, dropping, FileButton, html, sentence, set } from "./ui.js";

export const review = { packages: [], comparison: null, whatIf: null, working: "" };

const FINDINGS = {
  differences: "Differences",
  version_differences: "Differences that may come with the version of lpscalc",
  added_checks: "Checks added since it was made, which the package lacks",
  standard: "How the standard differs from the bundled one",
};

async function compare() {
  const packages = review.packages;
  set(review, { comparison: null });
  if (packages.length < 2) return;
  const comparison = await ask("compare", { before: packages[0].id, after: packages[1].id }).catch(report);
  if (packages === review.packages) set(review, { comparison });
}

export function take(received) {
  review.packages = [...review.packages, received].slice(-2);
  compare();
  working(received, "Recalculating the package, and comparing every page.", async () => {
    try {
      received.found = await ask("verify", { package: received.id });
    } catch (error) {
      received.refusal = error.problems[0];
    }
  });
}

export async function takeFiles(files) {
  closeWhatIf();
  set(app, { view: "review", messages: [] });
  for (const file of files.slice(0, 2)) {
    if (file.size <= app.home.limits.pdf) await upload(file).then(take, report);
    else complain([{ file: file.name, cause: `it is past the limit of ${app.home.limits.pdf / 1e6} MB`, fix: "Ask for the PDF as lpscalc wrote it." }]);
  }
}

function closeWhatIf() {
  review.whatIf?.close();
  set(review, { whatIf: null });
}

function keep(packages) {
  review.packages = packages;
  compare();
}

function Verification({ found }) {
  const lists = Object.entries(found).filter(([, held]) => Array.isArray(held) && held.length);
  let words = `${counted(found.results, "result")} and ${counted(found.pages, "page")} follow from the inputs that it carries (${found.fingerprint})${found.not_compared.length ? ", apart from what was not compared" : ""}.`;
  if (!found.agrees) {
    words = found.version_differences.length && !found.differences.length
      ? `This version does not give all of its figures. Ask for a new package, or verify this one with lpscalc ${found.made_with}.`
      : "The package differs from what its inputs give.";
  }
  return html`<p class="finding ${found.agrees ? "agrees" : "differs"}" role="status"><strong>${found.agrees ? "Verified." : "Not verified."}</strong> ${words}</p>
    ${found.added_unmet > 0 && html`<p class="remark error">Checks added since it was made that fail or need action: ${found.added_unmet}.</p>`}
    ${found.agrees && html`<p class="help">That shows the arithmetic is untouched. It does not show that the inputs are right, or that the design passes.</p>`}
    ${lists.map(
      ([name, lines]) => html`<h3>${FINDINGS[name] ?? sentence(name.replaceAll("_", " ")).slice(0, -1)}</h3>
        <ul class="findings">${lines.map((line) => html`<li>${typeof line === "string" ? line : Object.values(line).join(" ")}</li>`)}</ul>`,
    )}`;
}

function Package({ received, role }) {
  const { id, file, project, revision, found, refusal, tally } = received;
  const whatIf = () => set(review, { whatIf: Object.assign(new Project(id), { pane: "moved", file }) });
  return html`<section class="panel" aria-label=${role || "Package"}>
    <h2>${role && `${role}: `}${project}</h2>
    <p class="help">${file}${revision && `, revision ${revision}`}</p>
    ${received.working && html`<p class="finding" role="status">${received.working}</p>`}
    ${refusal && html`<p class="finding differs"><strong>Not verified.</strong> ${sentence(refusal.cause)} ${refusal.fix}</p>`}
    ${found && html`<${Verification} found=${found} />`}
    ${tally && html`<h3>Its design checks, as recalculated here</h3><p>${sentence(tally)}</p>`}
    <div class="tools">
      <button class="primary" onClick=${whatIf}>Ask what if</button>
      <button onClick=${() => keep(review.packages.filter((each) => each !== received))}>Put away</button>
    </div>
  </section>`;
}

function Comparison() {
  const [before, after] = review.packages.map((each) => each.id);
  const sheet = () => working(review, "Making the revision sheet…", () => download("revision_sheet", { before, after }));
  return html`<section class="panel" aria-label="Comparison">
    <header>
      <h2>What changed</h2>
      <div class="tools">
        <span role="status">${review.working}</span>
        <button onClick=${() => keep(review.packages.toReversed())}>Swap before and after</button>
        <button disabled=${Boolean(review.working)} onClick=${sheet}>Download the revision sheet</button>
      </div>
    </header>
    ${review.comparison.warnings.map((text) => html`<p class="remark caution">${text}</p>`)}
    <${Changes} changes=${review.comparison} />
  </section>`;
}

export function Review() {
  const { packages, whatIf, comparison } = review;
  if (whatIf) {
    return html`<p class="banner">
        <button onClick=${closeWhatIf}>Back to the package</button> What if: trial changes to the inputs of ${whatIf.file}. Nothing is saved.
      </p>
      <${Design} key=${whatIf.id} project=${whatIf} />`;
  }
  return html`<div class="sheet">
    <div class="drop ${packages.length ? "small" : ""}" ...${dropping(takeFiles)}>
      <h2>${packages.length ? "Drop another PDF to compare the two" : "Drop a calculation package here"}</h2>
      ${!packages.length && html`<p>Its PDF is recalculated from the inputs that it carries, and every page is compared. Drop two to see what changed between them. Nothing leaves this computer.</p>`}
      <${FileButton} label="Choose a PDF…" accept=".pdf" multiple take=${takeFiles} />
    </div>
    <div class="columns">
      ${packages.map((each, index) => html`<${Package} key=${each.id} received=${each} role=${packages.length > 1 ? ["Before", "After"][index] : ""} />`)}
    </div>
    ${comparison && html`<${Comparison} />`}
  </div>`;
}
