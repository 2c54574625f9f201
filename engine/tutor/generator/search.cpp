#include "tutor/generator/search.hpp"

#include <array>
#include <cstdlib>

#include "model/input_error.hpp"
#include "model/sentence.hpp"
#include "tutor/fields.hpp"

namespace pivot_tutor::generator {
namespace {

constexpr int largestSide = 20;
constexpr int longestRun = 100;
// A count and not a clock, so that every machine gives the same answer. Pivots count by the table's size.
constexpr int mostWork = 320'000;

struct Candidate {
  Draft draft;
  int miss = 0;  // How far it is from the request.
  int flaws = 0;
};

class Search {
 public:
  Search(const Request& request, Family& family)
      : request_(request),
        family_(family),
        dice_(request.seed),
        pivots_(request.pivots.value_or(family.usualPivots())),
        lines_(request.rows + request.columns) {}

  std::optional<Draft> run() {
    for (int attempt = 0; !isOver(); ++attempt) climb(attempt);
    return best_ ? std::optional(best_->draft) : std::nullopt;
  }

 private:
  // The longer the polishing takes, the more flaws are put up with.
  bool isOver() const { return work_ > mostWork || (best_ && best_->flaws <= polished_ / (4 * lines_)); }

  void climb(int attempt) {
    Candidate current = tried(family_.draw(dice_, pivots_, attempt));
    for (int stale = 0; stale < lines_ * (3 + 2 * attempt) && !isOver(); ++stale) {
      Draft draft = current.draft;
      do family_.vary(draft, dice_);
      while (dice_.oneIn(3));
      Candidate next = tried(std::move(draft));
      // While it misses, a few more flaws are let in, so that the search can cross level ground.
      const int leeway = current.miss == 0 ? 0 : dice_.between(0, 1 + attempt / 2);
      const bool closer = next.miss < current.miss;
      if (!closer && (next.miss > current.miss || next.flaws > current.flaws + leeway)) continue;
      if (closer || (next.miss == 0 && next.flaws < current.flaws)) stale = 0;
      current = std::move(next);
    }
  }

  Candidate tried(Draft draft) {
    const Trial trial = family_.play(draft, pivots_ + 6);
    work_ += (trial.pivots + 2) * (4 + request_.rows + request_.columns * (request_.rows + 5) / 10);
    work_ += trial.work;
    Candidate candidate{std::move(draft), 0, trial.flaws};
    (request_.pivots ? candidate.miss : candidate.flaws) += 2 * std::abs(trial.pivots - pivots_);
    if (!trial.fits) candidate.miss += 4 * longestRun;
    if (trial.ending != request_.ending) candidate.miss += 5;
    if (request_.tie && trial.ties == 0) candidate.miss += 3;
    if (request_.degenerate && trial.degenerateSteps == 0) candidate.miss += 3;
    // A tie is the usual way to a degenerate step.
    if (!request_.tie && !request_.degenerate) candidate.flaws += 2 * trial.ties;
    if (!request_.degenerate) candidate.flaws += 2 * trial.degenerateSteps;

    if (best_) ++polished_;
    if (candidate.miss == 0 && (!best_ || candidate.flaws < best_->flaws)) best_ = candidate;
    return candidate;
  }

  const Request& request_;
  Family& family_;
  Dice dice_;
  int pivots_;
  int lines_;
  int work_ = 0;
  int polished_ = 0;  // The trials since the request was first met.
  std::optional<Candidate> best_;
};

std::optional<Rational> wholeNumberOf(const Json& fields, const char* field, int least, std::int64_t most) {
  std::optional<Rational> number;
  try {
    number = numberOf(fields, field);
    if (!number || (number->isWhole() && *number >= least && *number <= most)) return number;
  } catch (const InputError&) {
    // It is no number at all, which the message below covers.
  }
  const Sentence message =
      say("generator.range", {{"field", field}, {"least", Rational(least)}, {"most", Rational(most)}});
  throw InputError("bad-request", message.plain());
}

}  // namespace

int Dice::between(int low, int high) {
  std::uint64_t bits = state_ += 0x9e3779b97f4a7c15;
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
  const int cases = high - low + 1;
  return low + static_cast<int>((bits ^ (bits >> 31)) % static_cast<std::uint64_t>(cases));
}

std::vector<int> Dice::choose(int chosen, int count) {
  std::vector<int> flags;
  for (int left = count; left > 0; --left) {
    flags.push_back(between(1, left) <= chosen ? 1 : 0);
    chosen -= flags.back();
  }
  return flags;
}

std::optional<int> countOf(const Json& fields, const char* field, int least, int most) {
  const auto number = wholeNumberOf(fields, field, least, most);
  return number ? std::optional(static_cast<int>(number->toDouble())) : std::nullopt;
}

Request requestFrom(const Json& fields) {
  // JavaScript and a double both hold every whole number up to this.
  constexpr std::int64_t largestSeed = (std::int64_t{1} << 53) - 1;
  constexpr std::array endings{"optimal", "unbounded", "infeasible"};
  const Rational seed = wholeNumberOf(fields, "seed", 0, largestSeed).value_or(1);
  return {
      .seed = std::strtoull(seed.toString().c_str(), nullptr, 10),
      .rows = countOf(fields, "rows", 1, largestSide).value_or(3),
      .columns = countOf(fields, "columns", 1, largestSide).value_or(3),
      .ending = choiceOf<Status>(fields, "ending", say("option.ending"), endings).value_or(Status::optimal),
      .pivots = countOf(fields, "pivots", 0, longestRun),
      .tie = flagOf(fields, "tie").value_or(false),
      .degenerate = flagOf(fields, "degenerate").value_or(false)};
}

void refuseRequest(const char* phrase) { throw InputError("impossible-request", say(phrase).plain()); }

std::string search(const Request& request, Family& family) {
  if (request.pivots == 0 && (request.tie || request.degenerate)) refuseRequest("generator.no-step");
  const std::optional<Draft> found = Search(request, family).run();
  if (!found) throw InputError("none-found", say("generator.none-found").plain());
  return family.text(*found);
}

int doublings(const Rational& size, int comfortable) {
  int count = 0;
  for (Rational reach = comfortable; reach < abs(size); reach *= 2) ++count;
  return count;
}

}  // namespace pivot_tutor::generator
