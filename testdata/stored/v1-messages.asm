ps_5_0
dcl_globalFlags refactoringAllowed
dcl_input_ps linear v0.xyzw
dcl_output o0.xyzw
dcl_temps 1
printf "plain"
printf "x = %f, \"n\" = %d\t\\ // not a comment\n", v0.x, l(3)
lt r0.x, v0.w, l(0.000000)
if_nz r0.x
  errorf "alpha %f is negative", v0.w
  abort
endif
mov o0.xyzw, v0.xyzw
ret
