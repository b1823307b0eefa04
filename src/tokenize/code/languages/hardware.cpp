#include "tokenize/code/languages/families.h"

namespace kindred::tokenize {

std::vector<Language> hardware_languages() {
  constexpr StringRule kString = escaped(kDouble, Escape::doubling);
  return {
      Language{.name = "verilog",
               .aliases = "systemverilog",
               .extensions = "v sv vh svh",
               .signs = "module |always|assign |wire |input ",
               .comments = {kSlashes, kSlashStar},
               .strings = {kDouble},
               .keywords =
                   "always always_comb always_ff and assign begin case casex casez default else "
                   "end endcase endfunction endgenerate endmodule endtask for forever function "
                   "generate if initial inout input localparam module nand negedge nor not or "
                   "output parameter posedge repeat task while xor",
               .types = "bit genvar int integer logic real reg wire",
               .modifiers = "automatic signed unsigned",
               .imports = "`include `timescale import",
               .name_start = "$",
               .apostrophe = Apostrophe::number_base,
               .semicolons = true},
      Language{
          .name = "vhdl",
          .extensions = "vhd vhdl",
          .comments = {kDashes, kSlashStar},
          .strings = {kString, opened("x\"", kString), opened("X\"", kString)},
          .keywords =
              "after and architecture array begin case component constant downto else elsif "
              "end entity for function generate generic if in inout is loop map nand nor not "
              "of or others out package port procedure process range return select signal "
              "then to type until variable wait when while with xor",
          .types =
              "bit bit_vector boolean integer natural signed std_logic std_logic_vector unsigned",
          .constants = "false true",
          .imports = "library use",
          .apostrophe = Apostrophe::character,
          .semicolons = true,
          .ignores_case = true},
      // MIPS, RISC-V and x86 in either syntax. Registers fold like names: swapping them is
      // renaming.
      Language{.name = "assembly",
               .aliases = "asm mips riscv risc-v x86 a8086",
               .extensions = "s asm nasm mips",
               .signs = "$t|$a|$v|$s|%e|%r|eax|rax|syscall|ecall|addi ",
               .comments = {kHash, kSemicolonComment, kSlashes, kSlashStar},
               .strings = {kDouble},
               .keywords = "byte db dd dq dw dword equ offset ptr qword resb resd word",
               .name_start = "$%.@",
               .apostrophe = Apostrophe::character,
               .ignores_case = true,
               .mnemonics = true},
      // Here # marks a number, and @ a comment.
      Language{.name = "arm",
               .aliases = "aarch64 arm64",
               .shared_extensions = "s asm",
               .signs = ", #|,#|ldr |ldr\t|LDR |bx lr|BX LR|{lr}|, lr}|svc |r0,|R0,",
               .comments = {{.open = "@"},
                            kSemicolonComment,
                            kSlashes,
                            kSlashStar,
                            {.open = "#", .starts_line = true},
                            {.open = "#", .before_space = true}},
               .strings = {kDouble},
               .keywords = "asr lr lsl lsr pc ror",
               .name_start = ".",
               .apostrophe = Apostrophe::character,
               .ignores_case = true,
               .mnemonics = true},
  };
}

}  // namespace kindred::tokenize
