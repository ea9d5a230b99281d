#include "cli/commands/graph_svg.h"

#include <math.h>
#include <string.h>

#include "puzzle/words.h"

enum { LABELLED_MAX = 4096, MARGIN = 40, HEADER = 112, LEAST_WIDTH = 640, SHOWN_MAX = 1600 };

static const char STYLE[] = "<style>\n"
                            "text{font-family:'DejaVu Sans',Verdana,sans-serif;fill:#23303f}\n"
                            "path{fill:none;stroke-linecap:round;stroke-linejoin:round}\n"
                            ".move{stroke:#b4bfcc}.route{stroke:#f08a24}\n"
                            ".plain{fill:#fff;stroke:#b4bfcc}.code{fill:#bfe3ff;stroke:#2a7fc9}\n"
                            ".end{fill:none;stroke:#23303f}\n"
                            ".labels text{font-family:'DejaVu Sans "
                            "Mono',Menlo,monospace;font-size:10px;text-anchor:middle}\n"
                            "</style>\n";

typedef struct {
    Output *output;
    const Graph *graph;
    double radius; /* of a position */
    double scale;  /* the shortest edge's length */
    double line;   /* its width */
    Point offset;
    double ring; /* round the start and the goal */
} Sheet;

/* Coordinates are whole tenths, as printing fractions would be most of the cost. */
typedef struct {
    long x;
    long y;
} Spot;

static Spot spot_of(const Sheet *sheet, int number)
{
    const Point point = sheet->graph->vertices[number].point;
    return (Spot){lround(10 * (sheet->offset.x + point.x * sheet->scale)),
                  lround(10 * (sheet->offset.y + point.y * sheet->scale))};
}

/* In a directed graph, an edge has an arrowhead just past its middle. */
static void put_edge(const Sheet *sheet, Spot a, Spot b)
{
    output_print(sheet->output, "M%ld %ldL%ld %ld\n", a.x, a.y, b.x, b.y);
    if (sheet->graph->directed) {
        const Spot tip = {(2 * a.x + 3 * b.x) / 5, (2 * a.y + 3 * b.y) / 5};
        const Spot back = {(a.x - b.x) / 10, (a.y - b.y) / 10};
        output_print(sheet->output, "M%ld %ldL%ld %ldL%ld %ld\n", tip.x + back.x + back.y,
                     tip.y + back.y - back.x, tip.x, tip.y, tip.x + back.x - back.y,
                     tip.y + back.y + back.x);
    }
}

/* XML readers limit an attribute's length, so a long path is written as several. */
static void break_path(const Sheet *sheet, int segments, const char *class)
{
    if (segments % 4096 == 0) {
        output_print(sheet->output, "%s<path class='%s' d='", segments > 0 ? "'/>\n" : "", class);
    }
}

/* Under the classic rule, piece 1's moves make the same figure everywhere. It is drawn once. */
static void put_small_moves(const Sheet *sheet)
{
    const Graph *graph = sheet->graph;
    const int places = graph->layout.places;
    const Spot first = spot_of(sheet, 0);
    output_print(sheet->output, "<path id='small' class='move' d='");
    for (int i = 0; i < places * places; i++) {
        if (i / places < i % places) {
            put_edge(sheet, spot_of(sheet, i / places), spot_of(sheet, i % places));
        }
    }
    output_print(sheet->output, "'/>\n");
    for (int number = places; places > 2 && number < graph->count; number += places) {
        /* Copies are turned, so find this one's top position, which need not be its first. */
        Spot top = spot_of(sheet, number);
        for (int i = 1; i < places; i++) {
            const Spot other = spot_of(sheet, number + i);
            top = other.y < top.y - 1 || (other.y <= top.y + 1 && other.x < top.x) ? other : top;
        }
        output_print(sheet->output, "<use xlink:href='#small' x='%ld' y='%ld'/>\n", top.x - first.x,
                     top.y - first.y);
    }
}

typedef struct {
    const Sheet *sheet;
    int smallest; /* the smallest piece whose moves are still to be drawn */
    int segments; /* drawn so far */
} MovePath;

static bool put_move(void *context, int from, int to, int piece)
{
    MovePath *path = context;
    if (piece >= path->smallest) {
        break_path(path->sheet, path->segments++, "move");
        put_edge(path->sheet, spot_of(path->sheet, from), spot_of(path->sheet, to));
    }
    return true;
}

static void put_moves(const Sheet *sheet)
{
    const Graph *graph = sheet->graph;
    const int places = graph->layout.places;
    MovePath path = {sheet, 1, 0};
    output_print(sheet->output, "<g stroke-width='%.0f'>\n", sheet->line * (places > 8 ? 4 : 10));
    if (rule_offers(&graph->puzzle->shape, NULL, FEATURE_BRIDGES)) {
        put_small_moves(sheet);
        path.smallest = places > 2 ? 2 : 1;
    }
    graph_visit_edges(graph, put_move, &path);
    output_print(sheet->output, "%s</g>\n", path.segments > 0 ? "'/>\n" : "");
}

static void put_route(const Sheet *sheet, double width)
{
    const Graph *graph = sheet->graph;
    output_print(sheet->output, "<g stroke-width='%.0f'>\n", 10 * width);
    for (int i = 0, number = graph->start; i < graph->moves;
         i++, number = graph->vertices[number].next) {
        break_path(sheet, i, "route");
        put_edge(sheet, spot_of(sheet, number), spot_of(sheet, graph->vertices[number].next));
    }
    output_print(sheet->output, "%s</g>\n", graph->moves > 0 ? "'/>\n" : "");
}

/* A position in the code is a square, so that it shows without its colour. */
static void put_positions(const Sheet *sheet, bool labelled)
{
    const Graph *graph = sheet->graph;
    const long radius = lround(10 * sheet->radius);
    output_print(sheet->output, "<g stroke-width='%.0f'>\n", 10 * sheet->line);
    for (int number = 0; number < graph->count; number++) {
        const Vertex *vertex = &graph->vertices[number];
        const Spot spot = spot_of(sheet, number);
        const long half = radius * 9 / 10;
        if (vertex->coded) {
            output_print(sheet->output,
                         "<rect class='code' x='%ld' y='%ld' width='%ld' height='%ld' rx='%ld'>",
                         spot.x - half, spot.y - half, 2 * half, 2 * half, half / 3);
        } else {
            output_print(sheet->output, "<circle class='plain' cx='%ld' cy='%ld' r='%ld'>", spot.x,
                         spot.y, radius);
        }
        output_print(sheet->output, "<title>%s</title></%s>\n", vertex->label,
                     vertex->coded ? "rect" : "circle");
        if (number == graph->start || number == graph->goal) {
            output_print(sheet->output,
                         "<circle class='end' cx='%ld' cy='%ld' r='%.0f' stroke-width='%.0f' "
                         "stroke-dasharray='%.0f %.0f'/>\n",
                         spot.x, spot.y, 10 * sheet->ring, sheet->ring, 2 * sheet->ring,
                         number == graph->start ? 1.5 * sheet->ring : 0);
        }
    }
    output_print(sheet->output, "</g>\n</g>\n<g class='labels'>\n");
    for (int number = 0; labelled && number < graph->count; number++) {
        const Spot spot = spot_of(sheet, number);
        output_print(sheet->output, "<text x='%.1f' y='%.1f'>%s</text>\n", (double)spot.x / 10,
                     (double)spot.y / 10 + 3.5, graph->vertices[number].label);
    }
    output_print(sheet->output, "</g>\n");
}

static void put_header(Output *output, const Graph *graph, double zoom)
{
    static const char *const courses[COURSE_COUNT] = {"shortest route", "tour", "circuit"};
    const Shape *shape = &graph->puzzle->shape;
    output_print(
        output,
        "<g transform='scale(%.3f)' font-size='13' stroke-width='1.5'>\n"
        "<text x='%d' y='44' font-size='22' font-weight='bold'>%s, %s</text>\n"
        "<circle class='plain' cx='47' cy='70' r='7'/><text x='62' y='75'>%d positions</text>\n"
        "%s"
        "<path class='route' stroke-width='5' d='M325 70h24'/><text x='359' y='75'>%s, %d "
        "move%s</text>\n"
        "<circle class='end' cx='47' cy='94' r='7' stroke-dasharray='3 2'/><text x='62' "
        "y='99'>start</text>\n"
        "<circle class='end' cx='197' cy='94' r='7'/><text x='212' y='99'>goal</text>\n</g>\n",
        zoom, MARGIN, rule_title(shape), words_size(shape).text, graph->count,
        rule_offers(shape, NULL, FEATURE_CODE)
            ? "<rect class='code' x='190' y='63' width='14' height='14' rx='2'/><text x='212' "
              "y='75'>perfect code</text>\n"
            : "",
        courses[graph->puzzle->course], graph->moves, message_plural(graph->moves));
}

void graph_svg_write(Output *output, const Graph *graph)
{
    const bool labelled = graph->count <= LABELLED_MAX;
    const double radius =
        labelled ? 3.2 * (double)strlen(graph->vertices[graph->count - 1].label) + 5 : 3;
    Sheet sheet = {output, graph, radius, 3.6 * radius, labelled ? 1.5 : 0.6, {0, 0}, 0};
    const Point size = {graph->layout.size.x * sheet.scale, graph->layout.size.y * sheet.scale};
    const double zoom = fmax(1, size.x / 1000);
    sheet.line = fmin(radius / 3, fmax(sheet.line, zoom));
    sheet.ring = fmax(radius * 4 / 3, 9 * zoom);
    const double border = MARGIN * zoom + radius;
    const double width = fmax(LEAST_WIDTH, size.x + 2 * border);
    const double height = size.y + HEADER * zoom + border + 2 * radius;
    const double shown = fmin(1, SHOWN_MAX / fmax(width, height));
    sheet.offset = (Point){(width - size.x) / 2, HEADER * zoom + 2 * radius};
    output_print(
        output,
        "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' "
        "width='%.0f' height='%.0f' viewBox='0 0 %.0f %.0f'>\n"
        "%s<rect width='100%%' height='100%%' fill='#fbfaf7'/>\n",
        width * shown, height * shown, width, height, STYLE);
    put_header(output, graph, zoom);
    output_print(output, "<g transform='scale(0.1)'>\n");
    put_moves(&sheet);
    /* However large the picture, a route that is not a tour must stay thick enough to see. */
    put_route(&sheet, fmax(3.5 * sheet.line, graph->moves < graph->count / 2 ? 5 * zoom : 0));
    put_positions(&sheet, labelled);
    output_print(output, "</svg>\n");
}
