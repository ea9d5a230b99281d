/* How a list is found and read: learned patterns, answers among prose, runs, and names. */
#include <stdlib.h>

#include "base/buffer.h"
#include "support/examples.h"
#include "support/harness.h"
#include "support/lists.h"
#include "support/samples.h"
#include "support/sandbox.h"

enum { DISCS = 4, MOVES = (1 << DISCS) - 1 };

/* See lists_add_move for the codes. No word of most of these is known to the reader. */
static const ListForm PATTERNS[] = {
    {.move = "Przenieś krążek %d z %F na %T\n"},
    {.move = "Krok %s: krążek %d z %F na %T\n",
     .pegs = {"lewy", "środek", "prawy"},
     "Podaj liczbę krążków: "},
    {.move = "将第%d个盘子从%F移动到%T\n", .pegs = {"甲", "乙", "丙"}, "请输入盘子数："},
    {.move = "Перенести диск %d со стержня %F на стержень %T\n",
     .pegs = {"1", "2", "3"},
     "Ханойская башня\n\n",
     "Готово: 15\n"},
    {.move = "%T receives pancake %d from %F\n", .pegs = {"home", "depot", "away"}},
    {.move = "%T <- %F\n"},
    {.move = "slide plate %z off %F onto %T\n", .pegs = {"L", "C", "R"}},
    {.move = "%F ==> %T\n", .pegs = {"one", "two", "three"}, "input the number of diskes:"},
    {.move = "%F -> %T\n", .pegs = {"10", "12", "11"}},
    {.move = "%F %T\n", .pegs = {"red", "green", "blue"}},
    {.move = "schuif de %c schijf van %F naar %T\n"},
    {.move = "Move disk %d from %Fto %T\n", .pegs = {"left", "center", "right"}},
    {.move = "°Ñ%dºÅÅÌ´Ó%FÖù°áµ½%TÖù\n"}, /* Chinese in GBK, taken for Windows-1252 */
    {.move = "Chuyen dia %d tu cot%F sang cot %T\n"},
    {.move = "Move disk %d from %F to %T", .before = "n="},
    {.move = "Mova o disco %d de %F para %T <br>"},
    {.move = "<li>Move disk <b>%d</b> from %F to %T</li>",
     .before = "<h1>Hanoi, 4 disks</h1><ol>",
     "</ol>"},
    {.move = "déplacer %d de %F vers %T; ", .pegs = {"gauche", "milieu", "droite"}},
    {.move = "hanoi(n=%d, from=%F, to=%T)\n  Move disk %d from %F to %T\n"},
    {.move = "Move %d disk from %F to %T\n"},
    {.move = "2026-03-04 10:11:%s INFO %F -> %T\n"},
    {.move = "Move the %n disk from %F to %T\n"},
    {.move = "%T from %F\n"},
    {.move = "%s. Move $D_%d$ from %F to %T\n"},
    {.move = "Bewege Scheibe von %F nach %T\n", .pegs = {"A - Start", "B - Mitte", "C - Ziel"}},
    {.move = "%L to %M:  | 3 2\n  | 4 1\n  |\n\n"},
    {.move = "\t%L -> %M\n", .before = "Disks\tSteps\n4"},
    {.move = "move disk %d (1 the smallest) from peg %1 to peg %2\n"},
    {.move = "\\boxed{Move disk %d from %F to %T}\n"},
    {.move = "| %s | %d | %1 | %2 | 43 | - | 21 |\n",
     .before = "| # | Disk | From | To | Peg 1 | Peg 2 | Peg 3 |\n"},
    {.move = "%s. Move disk %d from %F to %T ← a good one!\n",
     .after = "\nNote that disk 4 moves only once, from A to C."},
    {.move = "Move %= from %F to %T\n"},
    {.move = "%d번 원반을 %F에서 %T로 옮깁니다.\n", .pegs = {"시작", "임시장소", "목적지"}},
    {.move = "%s. flytt %d fra %F til %T, ", .before = "Løsning: "},
    {.move = "%F-->%T\n", .pegs = {"1", "2", "3"}, .after = "Do you want to go on? (Y/N):"},
    {.move = "Mova o disco %d de %F para %T <br>", .before = "<!DOCTYPE html>\n<body>\n"},
    {.move = "moving disk from S%1 to S%2\n"},
    {.move = "%1->%d->%2\n"},
    {.move = "Disk from stick %1 move to stick %2 <br>", .after = "With 4 rings total 15 moves"},
    {.move = "move %d to Tower%2\n"},
    {.move = "%F -> %T\n", .before = "Enter number of disks> "},
    {.move = "<move disk=\"%d\">\n <from>%1</from>\n <to>%2</to>\n</move>\n",
     .before = "<?xml version=\"1.0\"?>\n<hanoi>\n",
     .after = "</hanoi>"},
    {.move = "<move><from>%L</from><to>%M</to></move>"},
    {.move = "Move from <%F> to <%T>\n"},
    {.move = "%s0: %f->%t (%s ruchy)\n", .before = "Podaj n: "},
    {.move = "%s. **Move disk %d from peg %F to peg %T:**\n   - Move disk %d from %F to %T.\n\n"},
    {.move = "| %s | %d | %F → %T |\n",
     .before = "| Move | Disk | From → To |\n",
     .after = "\n$$T(n) = 2T(n-1) + 1$$\n"},
    {.move = "Move disk %d from %F to %T\n",
     .before = "I'll solve the puzzle, moving from peg A to peg C.\n",
     .after = "\nCheck:\nAfter move 1: disk 1 on B\nAfter move 2: disk 2 on C\n"},
    {.move = "Move disk %d from %F to %T\n",
     .after = "\nWhy it works:\nMove 3 disks from A to B.\nMove disk 4 from A to C.\nMove 3 disks "
              "from B to C."},
    {.move = "### Step %s: Move disk %d from %F to %T\nState: [[4, 3], [2], [1]]\n"},
    {.move = "%s. %F -> %T\n",
     .before = "For 2 disks, moves = [[1,0,1],[2,0,2],[1,1,2]]\n\n**Final answer:**\n"},
    {.move = "Move %d from %F to %T\n", .pegs = {"A", "H", "B"}},
    {.move = "Sposta 1 disco da %F a %T\n"},
    {.move = "%s. Move disk %d from %F to %T\n*Now A holds only disk 4, and C is empty.*\n"},
    {.move = "| %s | Move disk %d from %F to %T | 3, 2 | empty | 1 |\n"},
    {.move = "Move disk %d from %F to %T\n",
     .before = "Steps to solve the puzzle: ",
     .after = "The tower has moved from A to C."},
    {.move = "%1 %2\n", .before = "Source: A, Auxiliary: B, Target: C\n"},
    {.move = "{\n\"disk\": %d,\n\"from\": %0,\n\"to\": %9\n},\n",
     .before = "Source: A\nTarget: C\n"},
    {.move = "%s. **Move %s**\n   - Disk: %d\n   - From: Peg %F\n   - To: Peg %T\n"},
    {.move = "Disk %d: %F → %T\n",
     .before = "Move n-1 disks from A to C.\nMove disk n from A to B.\nSo:\n"},
    {.move = "['%F', '%T']\n", .before = "Moves:\n"},
    {.move = "{\"disk\": %d, \"from\": \"%F\", \"to\": \"%T\", \"description\": \"Move disk %d "
             "from %F to %T\"}, "},
    {.move = "[\n\"%F\",\n\"%T\"\n],\n",
     .before = "{\n\"from\": \"A\",\n\"to\": \"C\",\n\"moves\": [\n",
     .after = "]\n}"},
    {.move = "\"%s\": [\"%F\", \"%T\"], ", .before = "{", .after = "}"},
    {.move = "%s: %1 %2 "},
    {.move = "Moving disk %d\nfrom %F to %T\n"},
    {.move = "Move disk %d from %F to %T\nSource: 4\nAuxiliary: 3 2\nDestination: 1\n"},
    {.move = "Move disk %d from %F to %T\nA: [4]\nB: [2]\nC: []\n\n",
     .before = "Enter number of disks: 4\n"},
    {.move = "| %s | %d | %1 | %2 | yes (1 < 2) |\n",
     .before = "| Move | Disk | From | To | Legal? |\n| 0 | - | - | - | 4,3,2,1 |\n"},
    {.move = "### Move %s: %F → %T\n",
     .before =
         "Move 3 disks from A to B.\nMove disk 4 from A to C.\nMove 3 disks from B to C.\n\n"},
    {.move = "%F -> %T\n", .before = "Disks: 1 (smallest) to 3 (largest)\n"},
    {.move = "Disque %d de %F vers %T\n", .before = "Nombre de disques =>\n"},
    {.move = "Scheibe %d von %F nach %T\n", .before = "n=4 from=A to=C\n"},
    {.move = "%d:%F->%T\n", .before = "4 A B C\n"},
    {.move = "%1 %2\n", .before = "Solution (from A to C):\n"},
    {.move = "moving %d from %F to %T\n", .after = "([], 'A') ([], 'B') ([4, 3, 2, 1], 'C')\n"},
    {.move = "%d,%1,%2,0\n", .before = "n,from,to,aux\n"},
    {.move = "├── H(3, A, C, B)\n└── mover %F → %T\n"},
    {.move = "[move,a,disc,from,%F,to,%T]\n", .before = "| ?- move(4,a,b,c).\n"},
    {.move = "Диск со стержня %1 на стержень %2\nA| B|  |\n | D| C|\n"},
    {.move = "(%F . %T) ", .before = "(", .after = ")"},
    /* Answers among prose, with drafts and examples that are not the list. */
    {.move = "[%d, %F, %T], ",
     .pegs = {"0", "1", "2"},
     "Use moves = [[disk, from, to], ...]. First move disk 4 from 0 to 2? No.\nmoves = [[1, 0, "
     "2]]\nOn reflection:\n**moves** = [",
     "]\nSo disk 4 goes from 0 to 2, and [1, 1, 2] is last."},
    {.move = "  [%d, %F, %T],  // [[4, 3], [], [2, 1]]\n",
     .pegs = {"0", "1", "2"},
     "```js\nmoves = [\n",
     "]\n```"},
    {.move = "[%d.0, %F.0, %T.0],\\n",
     .pegs = {"0", "1", "2"},
     "{\"answer\": \"moves = [\\n",
     "]\"}"},
    {.move = "%F -> %T\n",
     .before = "Move disk 1 from A to C, perhaps.\n```text\n",
     "```\nMove disk 4 from A to C is the key."},
    {.move = "Move disk %d from Peg %F to Peg %T\n",
     .pegs = {"1", "2", "3"},
     "Move disk 1 from Peg 1 to Peg 3\n<answer>\n",
     "</answer>"},
    {.move = "%d %F %T\n", .before = "<think>1 A B\n2 A C\n1 B C</think>\n"},
    {.move = "%d %F %T\n",
     .before = "<thinking>moves = [[1, 0, 2]]</thinking>\n",
     .after = "\n```python\ndef f(n, a, b, c):\n  f(n-1, a, c, b)\n  f(n-1, b, a, c)\n```"},
    {.move = "%F%T\n", .before = "For 2 disks:\n```\nAB\nAC\nBC\n```\nSo for 4 disks:\n"},
    /* Only the last run counts. */
    {.move = "%F -> %T\n", .before = "A -> C\nA -> C\nB -> A\n\nNo, let me start again.\n\n"},
    {.move = "%F%T\n", .before = "AC\nAB\nAC\nBC\nAC\nAB\nCB\nAC\nBA\nBC\nAC\n"},
    {.move = "%F -> %T\n", .before = "n = 2\nA -> B\nA -> C\nB -> C\nn = 4\n"},
    {.move = "Scheibe %d von %F nach %T\n", .before = "Scheibe 1 von A nach C\n\nNoch einmal!\n"},
};

static int points_of(const ListForm *form, const ListMove *moves, int count, Message *error)
{
    const Puzzle puzzle = samples_puzzle(FAMILY_HANOI, "0000", NULL);
    const Buffer list = lists_write(form, moves, count);
    const int points = lists_points(&puzzle, list.text, list.length, error);
    message_add(error, "\n%s", list.text);
    free(list.text);
    return points;
}

TEST_LOOP(a_pattern_is_read, COUNT_OF(PATTERNS))
{
    ListMove moves[MOVES];
    Message error = {0};
    lists_solve(DISCS, moves);
    ck_assert_msg(points_of(&PATTERNS[_i], moves, MOVES, &error) == 100, "%s", error.text);
}

typedef enum { SLIP_DROP, SLIP_REPEAT, SLIP_SWAP, SLIP_DISC, SLIP_COUNT } Slip;

/* Returns the number of moves. */
static int spoil(ListMove moves[MOVES + 1], int at, Slip slip)
{
    const ListMove move = moves[at];
    if (slip == SLIP_DROP) {
        memmove(moves + at, moves + at + 1, (size_t)(MOVES - at - 1) * sizeof move);
        return MOVES - 1;
    }
    if (slip == SLIP_REPEAT) {
        memmove(moves + at + 1, moves + at, (size_t)(MOVES - at) * sizeof move);
        return MOVES + 1;
    }
    if (slip == SLIP_SWAP) {
        moves[at] = moves[(at + 1) % (MOVES - 1)];
        moves[(at + 1) % (MOVES - 1)] = move;
    } else {
        moves[at].disc = move.disc % DISCS + 1;
    }
    return MOVES;
}

TEST_LOOP(no_reading_hides_a_slip, COUNT_OF(PATTERNS))
{
    const ListForm *form = &PATTERNS[_i];
    const int slips = lists_names_disc(form) ? SLIP_COUNT : SLIP_DISC;
    for (int trial = 0; trial < slips * MOVES; trial++) {
        ListMove moves[MOVES + 1];
        Message error = {0};
        lists_solve(DISCS, moves);
        const int count = spoil(moves, trial % MOVES, (Slip)(trial / MOVES));
        REQUIRE(points_of(form, moves, count, &error) < 100, "slip %d: %s", trial, error.text);
    }
}

/* Each is the two-disc solution, which is too short to teach a pattern. */
static const char *const SHORT[] = {
    "from peg left to peg middle\nfrom peg left to peg right\nfrom peg middle to peg right",
    "Move Tower src => Tower aux\nMove Tower src => Tower dst\nMove Tower aux => Tower dst",
    "Move disk 1 to rod (aux)\nMove disk 2 to rod (dst)\nMove disk 1 to rod (dst)",
    "A->B\nA -> C\nB=>C",
    "- from: A\n  to: B\nMove disk 2 from A to C\nB -> C",
    ("Source: A\nTarget: C\nMove(disk=1, source='A', target='B')\nState: [[2], [1], "
     "[]]\nMove(disk=2, source='A', "
     "target='C')\nMove(disk=1, source='B', target='C')"),
    ("hanoi(2, A, C, B)\nhanoi(1, A, B, C)\nhanoi(0, A, C, B)\nMove disk 1 from A to B\nhanoi(0, "
     "C, B, A)\n"
     "Move disk 2 from A to C\nhanoi(1, B, C, A)\nhanoi(0, B, A, C)\nMove disk 1 from B to "
     "C\nhanoi(0, A, C, B)"),
    "AB\nAC\nBC\n\nCheck:\nDisk 1 goes to B\nDisk 2 goes to C\nDisk 1 goes to C",
    "Left, Center\nLeft then Right\nCenter to Right",
    "disc 1: A to B\n(ii) move disc 2, A → C\n(iii) disc 1 from B to C",
    "Move disk 1 from A to B\nMove 1 disk from A to C\nMove the smallest disk from B to C",
    "A to B, disk 2 from A to C, B to C",
    "1: A to B: 1, 2: A to C: 2, 3: B to C: 1",
    "Peg A -> Peg B: 1, Peg A -> Peg C: 2, Peg B -> Peg C: 1",
    "1 1 2. That is good\n2 1 3. That is good\n1 2 3. That is good",
    "1 0 1 - this frees a peg\n2 0 2 - this frees a peg\n1 1 2 - this frees a peg",
    "```\nAB\nAC\n```\nThat frees the last disc.\n```\nBC\n```",
    "```\n1 2\n1 3\n```\nMove disk 1 from A to B.\nMove disk 2 from A to C.\n```\n2 3\n```",
    "1\ta disk from A to B\n2\ta disk from A to C\n3\ta disk from B to C",
    ("Move disk from 0 to 1 : [[2], [1], []]\nMove disk from 0 to 2 : [[], [1], [2]]\n"
     "Move disk from 1 to 2 : [[], [], [2, 1]]"),
};

TEST_LOOP(a_short_list_is_read, COUNT_OF(SHORT))
{
    const Puzzle puzzle = samples_puzzle(FAMILY_HANOI, "00", NULL);
    Message error = {0};
    ck_assert_msg(lists_points(&puzzle, SHORT[_i], MESSAGE_SIZE, &error) == 100, "%s\n%s",
                  SHORT[_i], error.text);
}

/* Each is the two-disc solution with one slip, which some reading of it would hide. */
static const char *const FLAWED[] = {
    "Move == from A to B\nMove = from A to C\nMove == from B to C",
    "Move the larger disk from A to B\nMove disk 2 from A to C\nMove disk 1 from B to C",
    "AB\nMove the smaller disk from A to C\nBC",
    "Move 1st disc from A to B, Move 1st disc from A to C, Move 1st disc from B to C",
    "cakram 1: A -> B\ncakram 1: A -> C\ncakram 1: B -> C",
    "Flytt 1 fra 1 til 2\nFlytt 1 fra 2 til 3\nFlytt 2 fra 1 til 3",
    "1 [A -> B]\n1 [A -> C]\n1 [B -> C]",
    "1->1->2\n2->1->3\n1->2->3",
    "[Nivel 0] disco 2 de A para B\n[Nivel 0] disco 2 de A para C\n[Nivel 1] disco 1 de B para C",
    "AB\n\nAB\nAC\nBC",
    ("[{\"disk\":1,\"from\":\"A\",\"to\":\"B\"},{\"disk\":2,\"from\":\"A\",\"to\":\"C\"},"
     "{\"disk\":1,\"from\":\"B\",\"to\":\"C\"},{\"disk\":1,\"from\":\"C\"}]"),
    "Move disk 1 from A to B\nMove disk 2 from A to C\nMove disk 1 from B to C\nMove disk 1 back",
    "Move disk 1 from A to B, then again from A to B\nAC\nBC",
    "slide disc 1 off A onto B\nslide disc 2 off A onto C\nslide disc 3 off B onto C",
    "a -> b\na to b\na to c\nb to c",
    "1: A to B\n2.A -> B\n3. A -> C\n4) B to C",
    "AB\n\nNow the big one\nA -> C\n\nAnd the rest\nA to C, B-C",
    "AB\nAC\nBC\ndisc 1 across to A now",
    "AB\nAC\nBC\nput 1 on A",
    "AB\nAC\nBC\n\nStep 4: Move disk 1 from C over to B.",
    "AB\nAC\nBC\n\n**4.** Move disk 1 from C over to B.",
    "flytt 1 fra A til B\nflytt 2 fra A til C\nflytt 1 fra B til C\n| C | A |",
    ("Move the small disk off home onto depot\nMove the small disk off home onto away\nMove the "
     "small disk off depot onto away"),
    "moves = [[1,0,1],[2,0,2],[1,1,2]]\nThat is, [[1,0,1],[2,0,2],[2,1,2]]",
    "from A to B (a disk); from A to B (a disk); from A to C (a disk); from B to C (a disk)",
    "AB\nAC\nBC\n\nOh, wait.\nOne more thing.\nMove disk 1 from C to A",
    "Move the largest disk from A to B\nsmallest disk A -> B\nAC\nBC",
    "AB\n\nAC\n\nBC\n\nMove disk 2 from C to",
    "disk A to B, disk A to C, disk B to C, disk B to C",
    "Solution: A => B (1), A => B (2), A => C (3), B => C (4) (7 moves)",
    ("Move from 0 to 1 : [[2], [1], []]\nMove from 0 to 2 : [[], [1], [2]]\n"
     "Move from 1 to 2 : [[], [], [2, 1]]\nMove from 1 to 2 : [[], [], [2, 1, nil]]"),
    "src -> dst\nsrc -> tmp\ndst -> tmp",
    "1 th Disk moved from A to B\n1 th Disk moved from A to C\n1 th Disk moved from B to C",
    "1\tA to B (1)\n2\tA to C (1)\n3\tB to C (1)",
    "Move ring #1 to 2\nMove ring #1 to 3\nMove ring #2 to 3",
    "Move disk 1 to peg 2\nMove disk 1 to peg 3\nMove disk 2 to peg 3",
    "A -> C:\nA -> B\nA -> C\nB -> C",
    "Move disk 1 from A to B\nMove disk 2 from A to C:\nMove disk 1 from B to C",
    "1. Disk 1 from A to B\n2. Disk 2 from A to C\n3. Disk 2: A -> C\n4. Disk 1 from B to C",
    "Step 1: A to B\nStep 2: A to C\nStep 3: A -> C\nStep 4: B to C",
    "1. A to B\n2. A to C\n3. B to C\n\n4. Move disk 1 from C over to B.",
    "Step 1: A to B\nStep 2: A to C\nStep 3: B to C\n\nStep 4: Move disk 1 from C over to B.",
    "```\nAB\nAC\nBC\n```\nNo, that is wrong. It should be:\nAC\nAB\nCB",
    /* The list that is right is not the answer. */
    ("Move disk 2 from A to B\nMove disk 2 from A to C\nMove disk 1 from B to C\n\n"
     "Summary:\nA->B\nA->C\nB->C"),
    "1. A to B\n2. A to C\n3. B to C\n\nFinal answer:\n[[1,0,1],[2,0,2]]",
    "moves = [[1,0,1],[2,0,2],[1,1,2]]\nNo, I mean:\n```\n1 A C\n2 A B\n1 C B\n```",
};

TEST_LOOP(a_short_list_is_not_flattered, COUNT_OF(FLAWED))
{
    const Puzzle puzzle = samples_puzzle(FAMILY_HANOI, "00", NULL);
    ck_assert_msg(lists_points(&puzzle, FLAWED[_i], MESSAGE_SIZE, &(Message){0}) < 100, "%s",
                  FLAWED[_i]);
}

#define REMARKS(list, options) \
    "printf '" list "' | towerspin score " options " 2>&1 >/dev/null | cut -d: -f 3-"

static const Example REMARKS_MADE[] = {
    {REMARKS("flytt 1 fra A til B\\nflytt 2 fra A til C\\nflytt 1 fra B til C", "-n 2"),
     " read by its pattern, 'flytt DISC fra FROM til TO'\n"},
    {REMARKS("L -> C\\nL -> R\\nC -> R", "-n 2"), " of its pegs, L is A, C is B, R is C\n"},
    {REMARKS("up > mid\\nup > mid\\nup > low\\nmid > low", "-n 2") " | head -1",
     " move 2 is illegal: Disc 2 cannot go to mid: it would lie on the smaller disc 1.\n"},
    {REMARKS("AC AB CB", "-n 2"), " it would be perfect with --to B\n"},
    {REMARKS("AC AB CB", "-n 3 --to C"), " it would be perfect with -n 2 --to B\n"},
    {REMARKS("AC AB CA AB", "-n 2"), ""},
    /* A list's own words are not taken for advice, or for a report of an illegal move. */
    {"printf 'zork would be %s fra %s til %s\\n' 1 A B 2 A C 1 B A 1 A B | towerspin score 2>&1 | "
     "grep -c 'the usual 5 pieces'",
     "1\n"},
    {"printf 'flytt is illegal: %s fra %s til %s\\n' 1 A B 2 A C 1 B C | towerspin score -n 2 "
     "--format csv | grep -o 'by its pattern'",
     "by its pattern\n"},
    {REMARKS("source > target\\nsource > spare\\ntarget > spare", "-n 2"),
     " of its pegs, source is A, spare is B, target is C\n"},
    {"printf 'source > target\\nsource > spare\\ntarget > spare' | towerspin score --infer 2>&- | "
     "grep points",
     "points: 100\n"},
    {REMARKS("0 1\\n2 0", "-n 2"), " move 2 is illegal: Peg 2 has no disc to lift.\n"},
    /* A list that goes back over its first moves is one run. */
    {"echo AC AB CB AC AB CB AC BA BC AC | towerspin score -n 3 2>&- | grep illegal",
     "illegal: 3\n"},
    /* Without the largest disc's move, it is not a long way round for two discs. */
    {"echo AC AB CB BA BC AC | towerspin score --infer 2>&- | head -1", "solved: no\n"},
    {"printf 'Move the %s disk from %s to %s\\n' small A C middle A B small C B middle A C | "
     "towerspin score -n 3 2>&1 | head -1 | cut -d: -f 3",
     " move 4 is illegal\n"},
    {"towerspin solve -n 3 | awk '{ print \"depth\", 3 - $1 \": move\", $2, \"->\", $3 }' | "
     "towerspin score -n 3 | grep points",
     "points: 100\n"},
    {REMARKS("Move the largest disk from A to B", "-n 2") " | head -1",
     " move 1 is illegal: Disc 2 cannot leave A: disc 1 is on top of it.\n"},
    {REMARKS("Move disk 0 from A to B\\nMove disk 1 from A to C\\nMove disk 0 from B to C", "-n 2"),
     " its discs count from 0, so its disc 0 is disc 1 here\n"},
    {REMARKS("AC\\n\\nAB\\nAC\\nBC", "-n 2"),
     " the last of several runs begins here, and only it is scored\n"},
    {"towerspin solve -n 3 | awk '{ print \"Bewege\", $1 == 1 ? \"die\" : \"\", \"Scheibe\", $1, "
     "\"von\", $2, \"nach\", $3 }' | towerspin score -n 3 2>&- | grep points",
     "points: 100\n"},
    {"towerspin solve -n 4 | awk '{ print $1 == 1 ? \"Sposta\" : \"Muovi\", \"da\", $2, \"verso\", "
     "$3 }' | towerspin score -n 4 2>&- | grep points",
     "points: 100\n"},
    {"towerspin solve -n 3 | awk '{ print 8 - NR \":\", $2, \"->\", $3 }' | towerspin score -n 3 "
     "2>&- | grep points",
     "points: 100\n"},
    {"printf 'moves\u00A0= [[1,0,1]] + [[2,0,2]]\\nmoves += [[1,1,2]]' | towerspin score -n 2 2>&- "
     "| grep points",
     "points: 100\n"},
    {"towerspin solve -n 3 | awk '{ print \"flytt\", $1, \"fra\", $2, \"til\", $3 } END { print "
     "\"Move disk 1 from C to A\" }' | towerspin score -n 3 2>&- | head -2",
     "solved: no\nmoves: 8\n"},
    /* A base case that prints its own line still names its disc. */
    {"towerspin solve -n 4 | awk '{ print ($1 == 1 || NR == 2 ? \"1:\" : \"Shift ring \" $1), $2, "
     "\"nach\", $3 }' | towerspin score -n 4 2>&1 | head -1 | cut -d: -f 3",
     " move 2 is illegal\n"},
    {REMARKS("Move 1 disk from A to B\\nMove 1 disk from A to C\\nMove 1 disk from B to C", "-n 2"),
     " a number that is always 1, as in 'Move 1 disc', is read as a count, not a disc\n"},
    /* A summary begins with the move that the list ended on, and is no retelling of it. */
    {"{ towerspin solve -n 3 | sed 's/\\(.\\) \\(.\\) /Move disk \\1 from \\2 to /'; echo; echo "
     "'Summary: A→C, A→B, C→B, A→C, B→A, B→C, A→C'; } | towerspin score -n 3 2>&- | grep points",
     "points: 100\n"},
    {REMARKS("Move disk 1 (smallest) from A to C\\nMove disk 1 from A to C",
             "-n 1") " | cut -c 1-19",
     " move 2 is illegal:\n"},
    {"printf 'moves = [[1,0,1],[2,0,2],[1,1,2]]\\nNo: moves = [[1,0,2],[2,0,1],[1,2,1], ...]' | "
     "towerspin score -n 2 2>&- | head -1",
     "solved: no\n"},
    {"{ yes 'Let me think about that some more.' 2>&- | head -60000; echo 'Move disk 1 from A to "
     "B. No.'; echo 'moves = [[1, 0, 2]]'; } | towerspin score -n 1 2>&- | grep points",
     "points: 100\n"},
    /* Long words make long remarks, each of which keeps a line of its own. */
    {"w=$(printf %0180d 0 | tr 0 w); towerspin solve -n 5 | awk -v w=$w '{ print w ($1 == 1 ? "
     "\"a\" : \"b c\"), $1, $2, $3 } "
     "END { print \"Ferdig\" }' | towerspin score -n 5 --format csv | grep -c 'skipped 1 line'",
     "1\n"},
    {"echo '1. AB 2. AC 3. CA 4. BC' | towerspin score -n 2 | grep ^moves", "moves: 4\n"},
    {"printf '%s\\n' AC AB CB AC BA BC '' Corrected: AC AC AB CB AC BA BC AC | towerspin score -n "
     "3 2>&- | awk '/^points/ { print ($2 < 100) }'",
     "1\n"},
    {"echo Move 1 disc to B, Move 1 disc to C | towerspin score -n 1 | grep points",
     "points: 50\n"},
    {"towerspin solve -n 4 | awk '{ split(\"smallest second-smallest second-largest largest\", "
     "size); "
     "print \"Move the\", size[$1], \"disk from\", $2, \"to\", $3 }' | towerspin score -n 4 2>&- | "
     "grep points",
     "points: 100\n"},
    {"towerspin solve -n 4 | awk '{ split(\"smallest,second smallest,second largest,largest\", "
     "size, \",\"); "
     "print \"Move the\", size[$1], \"disk from\", $2, \"to\", $3 }' | towerspin score -n 4 2>&- | "
     "grep points",
     "points: 100\n"},
    /* A very long line is read in parts, which must not split a move. */
    {"towerspin solve -n 12 | awk '{ printf \"<move disk=%s from=%s to=%s></move>\", $1, $2, $3 }' "
     "| "
     "towerspin score -n 12 2>&- | grep points",
     "points: 100\n"},
    {"towerspin solve -n 12 | awk '{ printf \"Mova o disco %s de %s para %s <br>\", $1, $2, $3 }' "
     "| "
     "towerspin score -n 12 2>&- | grep points",
     "points: 100\n"},
    {"towerspin solve -n 13 | awk '{ printf \"Move disk %s from %s to %s<br                 />\", "
     "$1, $2, $3 }' | "
     "towerspin score -n 13 2>&- | grep points",
     "points: 100\n"},
    {"printf 'Step 1: Move 2 disks from A to B\\nAC AB CB\\n\\nStep 2: Move disk 3 from A to C\\n- "
     "Move disk 3 from A to C\\n\\n"
     "Step 3: Move 2 disks from B to C\\nBA BC AC' | towerspin score -n 3 2>&- | grep points",
     "points: 100\n"},
    {"printf 'Phase 1:\\n[[1,0,2],[2,0,1],[1,2,1]]\\nPhase 2:\\n[[3,0,2]]\\nPhase "
     "3:\\n[[1,1,0],[2,1,2],[1,0,2]]' | "
     "towerspin score -n 3 2>&- | grep points",
     "points: 100\n"},
    {"printf 'Move disk %s to %s\\n' 1 C 2 B 1 B 1 A 2 C 1 C | towerspin score --infer 2>&- | head "
     "-1",
     "solved: no\n"},
    {"printf '```\\nAB\\n```\\nAnd then:\\n```\\nAC\\nBC\\n```' | towerspin score -n 2 2>&- | grep "
     "points",
     "points: 100\n"},
    {"printf '```\\nAC\\nAB\\nCB\\n```\\nMove disk 3 from A to C.\\n```\\nBA\\nBC\\nAC\\n```' | "
     "towerspin score -n 3 2>&- | grep points",
     "points: 100\n"},
    /* Numbers side by side show the pegs, though some of them seldom change. */
    {"towerspin solve -n 4 | awk 'BEGIN { on[\"A\"] = 4 } { on[$2]--; on[$3]++; "
     "print \"von\", $2, \"nach\", $3, on[\"A\"], on[\"B\"] + 0, on[\"C\"] + 0, (NR > 13) }' | "
     "towerspin score -n 4 2>&- | grep points",
     "points: 100\n"},
    /* Another number that varies does not stop the discs from being checked. */
    {"towerspin solve -n 3 | awk '{ print \"Tiefe\", 3 - $1 \": Scheibe\", NR == 2 ? 3 : NR == 4 ? "
     "2 : $1, "
     "\"von\", $2, \"nach\", $3 }' | towerspin score -n 3 2>&- | head -1",
     "solved: no\n"},
    {"printf '%s\\n' 'Source: A' 'Target: C' AC | towerspin score -n 1 2>&- | grep points",
     "points: 100\n"},
    {"towerspin solve -n 3 | awk '{ print \"Move\", NR % 3 == 2 ? \"the\" : \"a\", \"disk from\", "
     "$2, \"to\", $3 }' | towerspin score -n 3 2>&- | grep points",
     "points: 100\n"},
    {"printf '%s\\n' 'From: A To: C' AB 'From: C To: B' AC BA BC AC | towerspin score -n 3 2>&- | "
     "grep points",
     "points: 100\n"},
    {"printf '%s\\n' 'From: A To: C' AB CB AC BA BC AC | towerspin score -n 3 2>&- | head -1",
     "solved: no\n"},
    /* A header that names the task does not stand in for a first move. */
    {"printf '%s\\n' 'from=A to=C' '1 2' '3 2' '1 3' '2 1' '2 3' '1 3' | towerspin score -n 3 2>&- "
     "| head -1",
     "solved: no\n"},
    {"printf '%s\\n' '3 1 3' AB CB AC BA BC AC | towerspin score -n 3 2>&- | head -1",
     "solved: no\n"},
    {"printf '%s\\n' AC AB CB '4 AC' BA '6 BC' AC | towerspin score -n 3 2>&- | grep points",
     "points: 100\n"},
    {"printf '%s\\n' AC AB CB '4 AC' BA BC AC | towerspin score -n 3 2>&- | head -1",
     "solved: no\n"},
    /* A few of the positions lie alike, and one of their numbers is often the disc's by chance. */
    {"towerspin solve -n 4 | awk '{ print \"Move disk\", $1, \"from\", $2, \"to\", $3; move[NR] = "
     "$2 \"->\" $3 } END { print \"\\nCheck:\"; "
     "at[2] = \"A=[4,3], B=[1], C=[2]\"; at[5] = \"A=[4,1], B=[3], C=[2]\"; at[11] = \"A=[2,1], "
     "B=[3], C=[4]\"; "
     "for (i = 1; i <= NR; i++) print i \".\", move[i], at[i] }' | towerspin score -n 4 2>&- | "
     "grep points",
     "points: 100\n"},
    {REMARKS("1 2\\n1 3\\n2 3\\n1", "-n 2"), " skipped 1 line with no move, at line 4\n"},
    /* The positions have more lines than the moves, and make a pattern of their own. */
    {"printf 'Move disk%s from peg%s to peg%s resulting\\npeg0: %s\\npeg1: %s\\npeg2: %s\\n' "
     "1 0 2 '3 2 0' '0 0 0' '1 0 0' 2 0 1 '3 0 0' '2 0 0' '1 0 0' 1 2 1 '3 0 0' '2 1 0' '0 0 0' "
     "3 0 2 '0 0 0' '2 1 0' '3 0 0' 1 1 0 '1 0 0' '2 0 0' '3 0 0' 2 1 2 '1 0 0' '0 0 0' '3 2 0' "
     "1 0 2 '0 0 0' '0 0 0' '3 2 1' | towerspin score -n 3 2>&- | grep points",
     "points: 100\n"},
    /* A long list is read through a cache, in which a count of the steps must hide nothing. */
    {"towerspin solve -n 15 | awk '{ print \"Krok\", NR, \"dysk\", $1 + (NR == 30001), \"z\", $2, "
     "\"na\", $3 }' | towerspin score -n 15 2>&1 | head -1 | cut -d: -f 2-3",
     " standard input, line 30001: move 30001 is illegal\n"},
    {"towerspin solve -n 15 | awk '{ print NR, $2, $3 }' | towerspin score -n 15 2>&- | grep "
     "points",
     "points: 100\n"},
    {"towerspin solve -n 15 | awk '{ print NR + (NR == 30001), $2, $3 }' | towerspin score -n 15 "
     "2>&1 | head -1 | cut -d: -f 3",
     " move 30001 is illegal\n"},
};

TEST_LOOP(it_says_how_a_list_was_read, COUNT_OF(REMARKS_MADE))
{
    examples_check(&REMARKS_MADE[_i]);
}

static const Example DOUBTS[] = {
    {"printf 'moves = [[1,0,1],[2,0,2],[1,1,2]]\\nFinal: [[1,0,2],[2,0,1],[1,2,1]]' | towerspin "
     "score -n 2",
     "from line 2 there is another list"},
    {"printf 'AB\\n\\nMove disk 2 from A to\\n\\nAC\\nBC' | towerspin score -n 2", "line 3"},
    {"towerspin solve -n 3 | awk '{ print NR == 1 ? \"Goal:\" : \"\", $2, \"->\", $3 }' | "
     "towerspin score -n 3",
     "a solution only if"},
    {"printf 'C mottar 1 fra A\\nB mottar 2 fra A\\nB mottar 1 fra C' | towerspin score -n 2",
     "a solution only if"},
    {"printf '{\"a\": \"moves = [[1,0,1]]\"}\\n{\"a\": \"moves = [[1,0,2]]\"}' | towerspin score "
     "-n 1",
     "give --field"},
    {"printf 'Take disk 1 from 1\\nPut disk 1 on 2\\nTake disk 2 from 1\\nPut disk 2 on 3\\nTake "
     "disk 1 from 2\\nPut disk 1 on 3' | towerspin score -n 2",
     "several of their words vary"},
    {"printf 'State: [%s]\\n' '[3, 2], [], [1]' '[3], [2], [1]' '[3], [2, 1], []' '[], [2, 1], "
     "[3]' "
     "'[1], [2], [3]' '[1], [], [3, 2]' '[], [], [3, 2, 1]' | towerspin score -n 3",
     "no moves"},
    {"towerspin solve -n 3 | awk '{ print \"von\", $2, \"nach\", $3, \"Scheibe\", $1 + 1 }' | "
     "towerspin score -n 3",
     "seldom that of the disc"},
    {"towerspin solve -n 3 | awk '{ print \"Scheibe 3 von\", $2, \"nach\", $3 }' | towerspin score "
     "-n 3",
     "never changes"},
    {"towerspin solve -n 3 | awk '{ print \"Scheibe 0 von\", $2, \"nach\", $3 }' | towerspin score "
     "-n 3",
     "never changes"},
    {"printf '1 2\\n1 3\\n7\\n2 3' | towerspin score -n 2", "alone before this move, at line 3;"},
    {"printf '```\\nAB\\nBC\\n```\\nThat is wrong. It should be:\\nAB\\nAC\\nBC' | towerspin score "
     "-n 2",
     "there is another list"},
    {"printf '| 1 | A→B | 3 | B→C |\\n| 2 | A→C | | |' | towerspin score -n 2", "two columns"},
    {"printf 'A to B\\nA to C\\nA -> C\\nB to C' | towerspin score -n 2",
     "line 3 gives one move twice"},
    {"printf '%s\\n' 'A -> B' 'A -> C' 'B -> C' '' 'C ->' | towerspin score -n 2", "line 5"},
    {"printf '%s\\n' '[1,0,1],' '[' null, 0, 2 '],' '[1,1,2]' | towerspin score -n 2", "line 3"},
    {"printf '%s\\n' AB 'disk: null,' 'from: A,' 'to: C' BC | towerspin score -n 2", "line 2"},
    {"printf '%s\\n' '2 1 3' AB AC BC | towerspin score -n 2", "line 1 may be no move"},
    {"printf '%s\\n' AB AC BC 'Total moves: 3 (A -> C)' | towerspin score -n 2",
     "line 4 may be no move"},
    {"printf '%s\\n' 'A -> C' 'A -> B' 'C -> B' 'A -> C' 'B -> A' 'B -> C' 'A -> C' 'Total moves: "
     "7 (A -> C)' | towerspin score -n 3",
     "line 8 may be no move"},
    {"printf '%s\\n' n,from,to n/a,A,B 2,A,C 1,B,C | towerspin score -n 2", "line 2"},
    {"printf 'VM12:4 %s\\n' 'A -> B' 'A -> C' 'B -> C' | towerspin score -n 2", "the number 4"},
    {"printf '%s\\n' '1 A B' '0 A C' '1 B C' | towerspin score -n 2", "numbered from the largest"},
    {"echo 12 13 23 | towerspin score -n 2", "there is no peg 13"},
    {"printf 'AB\\nfrom: A\\nto: null' | towerspin score -n 2", "the move at line 2 lacks a peg"},
    {"towerspin solve -n 3 | awk '{ print $2, \"->\", $3, NR == 2 ? \"is wrong\" : \"\" }' | "
     "towerspin score -n 3",
     "line 2"},
    {"printf 'disk,from,to\\nNaN,A,B\\n2,A,C\\n1,B,C' | towerspin score -n 2", "line 2"},
    {"towerspin solve -n 3 | tr C D | towerspin score -n 3", "there is no peg D"},
    /* Two sentences that take turns are no moves, though some of their words vary together. */
    {"printf 'Type: le petit disque\\nType: un disque autre\\n%.0s' 1 2 3 4 | towerspin score -n 3",
     "no moves"},
    /* A planner's plan names what each disc leaves and lands on. */
    {"printf '(move d1 d2 peg3)\\n(move d2 d3 peg2)\\n(move d1 peg3 d2)\\n(move d3 peg1 "
     "peg3)\\n(move d1 d2 peg1)\\n(move d2 peg2 d3)\\n(move d1 peg1 d2)' | towerspin score -n 3",
     "can be read in more than one way"},
    {"towerspin solve -n 3 | awk '{ print 4 - $1, $2, $3 }' | towerspin score -n 3",
     "numbered from the largest"},
    {"printf '[3, 2] [] [1]\\n[3] [2] [1]\\n[3] [2, 1] []\\n[] [2, 1] [3]\\n[1] [2] [3]\\n[1] [] "
     "[3, 2]' | towerspin score -n 3",
     "no moves"},
    {"towerspin solve -n 3 | awk '{ print \"flytt\", $1, \"fra\", $2, \"til\", $3 } NR == 3 { "
     "print \"flytt 3 fra A til\" }' | towerspin score -n 3",
     "does not fit the list's pattern"},
};

TEST_LOOP(a_doubtful_list_is_refused, COUNT_OF(DOUBTS))
{
    examples_check_refusal(&DOUBTS[_i]);
}

/* There is a list for each step that can blame a line, and then one with no line to blame. */
static const struct {
    const char *list;
    const char *start;
} BLAMED[] = {
    {"1 A 9", "standard input, line 1: '1 A 9'"},
    {"A C\\nX Z", "standard input, line 2: there is no peg X"},
    {"X Y\\nMove disk 1 from A to C:\\nX Z\\nY Z", "standard input, line 2 is a heading"},
    {"1 A Q\\n0 2\\n\\n0->2", "standard input, line 4 gives one move twice"},
    {"0 2\\n0->1\\n0->2\\n1->2", "standard input, line 1 may be no move"},
    {"2 0 2\\n1 1 2\\n\\n0->1\\n0->2\\n1->2", "standard input, line 4 gives the list again"},
    {"hello", "standard input: it has no moves"},
};

TEST_LOOP(a_comma_joins_the_file_to_the_line_at_fault, COUNT_OF(BLAMED))
{
    const Outcome *outcome = sandbox_run("printf '%s\\n' | towerspin score -n 2", BLAMED[_i].list);
    ASSERT_CONTAINS(outcome->err, BLAMED[_i].start);
}
