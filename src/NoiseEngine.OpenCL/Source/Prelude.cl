// What every emitted program starts with, after its definitions of LANES, COLUMNS and ROWS.
#pragma OPENCL FP_CONTRACT OFF

#define PASTE(a, b) a##b
#define JOIN(a, b) PASTE(a, b)

#if LANES == 1
#define WIDE(name) name
#else
#define WIDE(name) JOIN(name, LANES)
#endif

typedef WIDE(float) real;
typedef WIDE(uint) bits;
#define AS_REAL WIDE(as_float)
#define AS_BITS WIDE(as_uint)

// PoCL's library takes vectors apart lane by lane, which is slow to compile and often to run. So where the compiler is
// known, it is told directly. Every form has the same meaning; tests reach the plain ones with PLAIN_OPENCL.
#if defined(__clang__) && !defined(PLAIN_OPENCL)
#define CLANG 1
#else
#define CLANG 0
#endif

#if LANES == 1
#define LOAD(space, address) (*(address))
#define STORE(space, value, address) (*(address) = AS_BITS(value))
#elif CLANG
typedef bits unaligned_bits __attribute__((aligned(4), may_alias));
#define LOAD(space, address) (*(space const unaligned_bits *)(address))
#define STORE(space, value, address) (*(space unaligned_bits *)(address) = AS_BITS(value))
#else
#define LOAD(space, address) WIDE(vload)(0, address)
#define STORE(space, value, address) WIDE(vstore)(AS_BITS(value), 0, address)
#endif

#if LANES == 16 && defined(__AVX512F__) && CLANG
#define CURRENT_ROUNDING 4
#define NEAREST_QUIETLY 8
#define DOWN_QUIETLY 9
#define FMA(a, b, c) __builtin_ia32_vfmaddps512_mask(a, b, c, -1, CURRENT_ROUNDING)
#define SQRT(a) __builtin_ia32_sqrtps512(a, CURRENT_ROUNDING)
#define FLOOR(a) __builtin_ia32_rndscaleps_mask(a, DOWN_QUIETLY, a, -1, CURRENT_ROUNDING)
#define ROUND(a) __builtin_ia32_rndscaleps_mask(a, NEAREST_QUIETLY, a, -1, CURRENT_ROUNDING)
#define TO_FLOAT(a) __builtin_convertvector(as_int16(a), float16)
#define TO_INTEGER(a) as_uint16(__builtin_ia32_cvttps2dq512_mask(a, (int16)(0), -1, CURRENT_ROUNDING))
#define LOOKUP(table, index) __builtin_ia32_permvarsf512(as_float16(LOAD(global, table)), as_int16(index))
#else
#define FMA fma
#define SQRT sqrt
#define FLOOR floor
#define ROUND rint
#define TO_FLOAT(a) WIDE(convert_float)(WIDE(as_int)(a))
#define TO_INTEGER(a) (fabs(a) < 2147483648.0f ? AS_BITS(WIDE(convert_int)(a)) : (bits)(0x80000000u))
#define LOOKUP(table, index) AS_REAL(gather(table, (index) & 15u))
#endif

// Loops are long already, and unrolling them only takes the compiler's time.
#define ROLLED _Pragma("unroll 1")

static inline bits gather(global const uint *table, bits index)
{
    uint lanes[LANES];
    STORE(private, index, lanes);
    ROLLED for (int i = 0; i < LANES; i++)
        lanes[i] = table[lanes[i]];
    return LOAD(private, lanes);
}

// Stores the lanes that lie inside the row.
static inline void put(real value, global uint *address, int left)
{
    if (left >= LANES) {
        STORE(global, value, address);
        return;
    }

    uint lanes[LANES];
    STORE(private, value, lanes);
    ROLLED for (int i = 0; i < left; i++)
        address[i] = lanes[i];
}

// One work item's part of a chunk. Pointers are to its first sample.
typedef struct {
    global const uint *x, *y, *z; // The high halves; the low ones lie one pitch or stride further. Later axes follow z.
    global uint *planes, *output;
    int columns, rows, width, pitch, stride, plane_size, slice;
} tile;
