export interface Side {
  name: string;
  /** False if it has a problem. */
  complete: boolean;
  /** Empty if it has no figures. */
  currency: string;
  present_worth: number | null;
  total_capital_cost: number | null;
  total_operating_cost: number | null;
  total_annualized_cost: number | null;
  lcow: number | null;
}

/** A way in which the sides are not like for like. */
export interface Caution {
  kind:
    | "incomplete"
    | "empty"
    | "money"
    | "product"
    | "life"
    | "markups"
    | "cost_factor"
    | "not_included"
    | "not_met"
    | "implausible"
    | "warning";
  /** Null if it is about them all. */
  side: number | null;
  /** It keeps a winner from being named. */
  bars: boolean;
  message: string;
}

export interface Comparison {
  sides: Side[];
  one_money: boolean;
  cautions: Caution[];
  /** `close`: the saving is within the error of the curves. `barred`: see the cautions. */
  verdict: "cheaper" | "close" | "tie" | "barred";
  /** Positions in `sides`. There is no winner of a tie, and none of these four if the verdict is `barred`. */
  winner: number | null;
  runner_up: number | null;
  /** In present worth, against the runner-up. */
  saving: number | null;
  saving_share: number | null;
}
